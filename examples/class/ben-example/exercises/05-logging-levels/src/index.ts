import { appendFileSync } from "node:fs";

export type LogLevel = "info" | "warning" | "error";

const RISING_SEVERITY: readonly LogLevel[] = ["info", "warning", "error"];

export interface ILogSink {
  write(level: LogLevel, line: string): void;
}

export interface ILogger {
  log(level: LogLevel, message: string): void;
  info(message: string): void;
  warning(message: string): void;
  error(message: string): void;
}

export class ConsoleSink implements ILogSink {
  write(level: LogLevel, line: string): void {
    if (level === "error") console.error(line);
    else if (level === "warning") console.warn(line);
    else console.log(line);
  }
}

export class FileSink implements ILogSink {
  constructor(private readonly path: string) {}

  write(_level: LogLevel, line: string): void {
    appendFileSync(this.path, line);
  }
}

export class Logger implements ILogger {
  constructor(
    private readonly sinks: readonly ILogSink[],
    private readonly minLevel: LogLevel = "info",
  ) {}

  log(level: LogLevel, message: string): void {
    if (RISING_SEVERITY.indexOf(level) < RISING_SEVERITY.indexOf(this.minLevel)) return;
    const line = `[${level.toUpperCase()}] ${message}`;
    for (const sink of this.sinks) {
      try {
        sink.write(level, line);
      } catch {
        // A broken sink must not take the program, or the other sinks, down with it.
      }
    }
  }

  info(message: string): void {
    this.log("info", message);
  }

  warning(message: string): void {
    this.log("warning", message);
  }

  error(message: string): void {
    this.log("error", message);
  }
}

export type LoggerConfig =
  { target: "console"; minLevel?: LogLevel } | { target: "file" | "both"; path: string; minLevel?: LogLevel };

export function createLogger(config: LoggerConfig): ILogger {
  const sinks: ILogSink[] = [];
  if (config.target !== "file") sinks.push(new ConsoleSink());
  if (config.target !== "console") sinks.push(new FileSink(config.path));
  return new Logger(sinks, config.minLevel);
}
