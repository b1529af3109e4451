import { defineMistake } from "typegrade";

export default defineMistake({
  about: "LogLevel allows any string",
  edits: [{ replace: 'LogLevel = "info" | "warning" | "error"', with: "LogLevel = string" }],
  fails: ["LogLevel is the three level names"],
});
