import { defineMistake } from "typegrade";

export default defineMistake({
  about: "LoggerConfig is not exported",
  edits: [{ replace: "export type LoggerConfig", with: "type LoggerConfig" }],
  fails: [
    "LoggerConfig is exported",
    "LoggerConfig needs a path only for a file",
    "createLogger takes a LoggerConfig",
    "every target may have a minLevel",
    "LoggerConfig refuses other targets and paths",
    "createLogger takes nothing but a LoggerConfig",
  ],
});
