import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The first sink that throws ends the loop",
  edits: [
    {
      replace: "        // A broken sink must not take the program, or the other sinks, down with it.",
      with: "        return;",
    },
  ],
  fails: ["a sink that throws stops nothing", "other sinks that throw stop nothing"],
});
