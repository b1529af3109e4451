import { type ILogger, type Level, SEVERITY, type Sink } from "./contracts";

function attempt(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (_error: unknown) {
    return false;
  }
}

export default class FanOutLogger implements ILogger {
  failures = 0;

  constructor(
    readonly sinks: Readonly<Sink[]>,
    readonly minLevel?: Level,
  ) {}

  isEnabled(level: Level): boolean {
    return this.minLevel === undefined || SEVERITY[level] >= SEVERITY[this.minLevel];
  }

  log(level: Level, message: string): void {
    if (!this.isEnabled(level)) return;
    const line = ["[", level.toUpperCase(), "] ", message].join("");
    this.failures += this.sinks.filter((sink) => !attempt(() => sink.write(level, line))).length;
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
