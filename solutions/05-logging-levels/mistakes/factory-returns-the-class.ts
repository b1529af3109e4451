import { defineMistake } from "typegrade";

export default defineMistake({
  about: "createLogger's return type is the class",
  edits: [{ replace: "LoggerConfig): ILogger", with: "LoggerConfig): Logger" }],
  fails: ["createLogger returns ILogger"],
});
