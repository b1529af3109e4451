import { defineMistake } from "typegrade";

export default defineMistake({
  about: "LoggerConfig's minLevel allows any string",
  edits: [
    { replace: "minLevel?: LogLevel", with: "minLevel?: string", all: true },
    { replace: "config.minLevel)", with: "config.minLevel as LogLevel)" },
  ],
  fails: ["every target may have a minLevel"],
});
