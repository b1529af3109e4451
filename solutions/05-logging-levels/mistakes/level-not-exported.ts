import { defineMistake } from "typegrade";

export default defineMistake({
  about: "LogLevel is not exported",
  edits: [{ replace: "export type LogLevel", with: "type LogLevel" }],
  fails: ["LogLevel is exported"],
});
