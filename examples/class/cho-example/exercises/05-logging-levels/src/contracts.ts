export const SEVERITY = { info: 0, warning: 1, error: 2 };
export type Level = keyof typeof SEVERITY;

export interface Sink {
  write(level: Level, line: string): void;
}

export interface NamedSink extends Sink {
  readonly name: string;
}

interface Say {
  (message: string): void;
}

interface BasicLogger {
  log<L extends Level>(level: L, message: string): void;
}

export interface ILogger extends BasicLogger {
  info: Say;
  warning: Say;
  error: Say;
}
