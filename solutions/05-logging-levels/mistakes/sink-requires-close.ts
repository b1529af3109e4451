import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ILogSink also requires close(), and both sinks have it",
  edits: [
    {
      replace: "  write(level: LogLevel, line: string): void;",
      with: "  write(level: LogLevel, line: string): void;\n  close(): void;",
    },
    { replace: "implements ILogSink {", with: "implements ILogSink {\n  close(): void {}", all: true },
  ],
  fails: ["ILogSink has write"],
});
