// Type aliases, classes in constants, arrow properties, and console methods captured at load.
import fs from "fs";

const LEVELS = ["info", "warning", "error"] as const;
export type LogLevel = (typeof LEVELS)[number];

export type ILogSink = {
  write: (level: LogLevel, line: string) => void;
  close?: () => void;
};

type Shortcuts = Record<LogLevel, (message: string) => void>;
export type ILogger = Shortcuts & { log: (level: LogLevel, message: string) => void };

const writers = { info: console.log, warning: console.warn, error: console.error };

export const ConsoleSink = class implements ILogSink {
  write = (level: LogLevel, line: string) => writers[level](line);
};

export const FileSink = class implements ILogSink {
  #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  write = (_: unknown, line: string) => fs.writeFileSync(this.#path, line + "\n", { flag: "a" });
};

export const Logger = class implements ILogger {
  #sinks: ILogSink[];
  #enabled: Set<LogLevel>;

  constructor(sinks: ReadonlyArray<ILogSink>, minLevel?: LogLevel) {
    this.#sinks = [...sinks];
    this.#enabled = new Set(LEVELS.slice(LEVELS.indexOf(minLevel ?? "info")));
  }

  log = (level: LogLevel, message: string) => {
    if (!this.#enabled.has(level)) return;
    this.#sinks.forEach((sink) => {
      try {
        sink.write(level, `[${level.toUpperCase()}] ${message}`);
      } catch {}
    });
  };
  info = (message: string) => this.log("info", message);
  warning = this.log.bind(this, "warning");
  error = (message: string) => this.log("error", message);
};

export type LoggerConfig = { minLevel?: LogLevel } & (
  | { target: "console"; path?: never }
  | { target: "file" | "both"; path: string }
);

export const createLogger = ({ target, path, minLevel }: LoggerConfig): ILogger =>
  new Logger(
    target === "console"
      ? [new ConsoleSink()]
      : target === "file"
        ? [new FileSink(path)]
        : [new FileSink(path), new ConsoleSink()],
    minLevel,
  );
