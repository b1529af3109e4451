import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Warnings go to console.log",
  edits: [{ replace: "console.warn(line)", with: "console.log(line)" }],
  fails: ["ConsoleSink picks the console method by level", "ConsoleSink with other lines"],
});
