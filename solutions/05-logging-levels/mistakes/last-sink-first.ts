import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The sinks are written to backwards",
  edits: [{ replace: "of this.sinks)", with: "of this.sinks.toReversed())" }],
  fails: ["Logger writes to every sink, in order", "Logger with any number of sinks"],
});
