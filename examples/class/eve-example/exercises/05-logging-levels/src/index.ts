// Read README.md first, then work down this file. Keep every `export`.
//
// These lose points: a class with no `implements`; `any` in what you export; Function, String or
// Number as a type; an extra required member on an interface; a class where an interface was asked
// for; type errors, and hiding them with @ts-ignore, @ts-nocheck or @ts-expect-error.

// TODO: allow the three level names and nothing else.
export type LogLevel = unknown;

// TODO: declare what every destination for log lines can do.
export interface ILogSink {}

// TODO: declare the four methods that the rest of a program logs with.
export interface ILogger {}

// TODO: print each line. Say that the class `implements` ILogSink.
export class ConsoleSink {}

// TODO: add each line to a file. Say that the class `implements` ILogSink.
export class FileSink {}

// TODO: filter, label and pass on messages. Say that the class `implements` ILogger.
// Name neither of the two classes above.
export class Logger {}

// TODO: describe the configurations that make sense, and no others.
export type LoggerConfig = unknown;

// TODO: build the logger that the configuration asks for, and return it as the interface.
export function createLogger() {}
