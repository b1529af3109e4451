import { defineMistake } from "typegrade";

export default defineMistake({
  about: "FileSink's path is typed as any",
  edits: [{ replace: "readonly path: string", with: "readonly path: any" }],
  fails: ["No any, Function, String or Number as a type", "FileSink has the right types"],
});
