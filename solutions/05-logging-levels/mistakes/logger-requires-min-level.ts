import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ILogger also requires minLevel, and Logger has it",
  edits: [
    { replace: "interface ILogger {", with: "interface ILogger {\n  readonly minLevel: LogLevel;" },
    { replace: "private readonly minLevel", with: "readonly minLevel" },
  ],
  fails: ["ILogger has log, info, warning and error"],
});
