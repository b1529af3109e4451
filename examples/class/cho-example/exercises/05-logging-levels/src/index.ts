// One file for each job, sub-interfaces, renamed exports and all three import endings.
export * from "./config.js";
export type { ILogger, Level as LogLevel, Sink as ILogSink } from "./contracts";
export { default as Logger } from "./logger.ts";
export { ConsoleSink, TextFileSink as FileSink } from "./sinks";
