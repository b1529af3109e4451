import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Logger asks for an array that it could change",
  edits: [{ replace: "sinks: readonly ILogSink[]", with: "sinks: ILogSink[]" }],
  fails: ["Logger takes a readonly array and maybe a level"],
});
