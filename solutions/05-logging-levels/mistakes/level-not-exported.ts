import { defineMistake } from "typegrade";

export default defineMistake({
  about: "LogLevel is not exported",
  edits: [{ replace: "export type LogLevel", with: "type LogLevel" }],
  fails: [
    "LogLevel is exported",
    "LogLevel is the three level names",
    "ILogSink's write takes a level and a line",
    "ILogger's methods have the right types",
    "ConsoleSink has the right types",
    "FileSink has the right types",
    "Logger takes a readonly array and maybe a level",
    "Logger's messages are strings",
    "LoggerConfig needs a path only for a file",
    "ILogSink refuses wrong arguments",
    "ILogger refuses wrong arguments",
    "every target may have a minLevel",
    "LoggerConfig refuses other targets and paths",
  ],
});
