import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The configuration is typed as any",
  edits: [{ replace: "config: LoggerConfig", with: "config: any" }],
  fails: [
    "No any, Function, String or Number as a type",
    "createLogger takes a LoggerConfig",
    "createLogger takes nothing but a LoggerConfig",
  ],
});
