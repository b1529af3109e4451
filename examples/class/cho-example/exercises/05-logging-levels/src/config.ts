import type { ILogger, Level, Sink } from "./contracts.js";
import FanOutLogger from "./logger.js";
import { ConsoleSink, TextFileSink } from "./sinks.js";

type For<Target, Extra> = { target: Target; minLevel?: Level } & Extra;

export type LoggerConfig = For<"console", { path?: string }> | For<"file" | "both", { path: string }>;

function* sinksFor(config: LoggerConfig): Generator<Sink, void, undefined> {
  if (config.target === "console" || config.target === "both") yield new ConsoleSink();
  if (config.target === "file" || config.target === "both") yield new TextFileSink(config.path);
}

export const createLogger: (config: LoggerConfig) => ILogger = (config) =>
  new FanOutLogger([...sinksFor(config)], config.minLevel ?? "info");
