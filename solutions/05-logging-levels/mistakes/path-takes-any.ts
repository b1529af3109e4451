import { defineMistake } from "typegrade";

export default defineMistake({
  about: "FileSink's path is typed as any",
  edits: [{ replace: "readonly path: string", with: "readonly path: any" }],
  fails: ["no any", "FileSink has the right types"],
});
