import { expectAssignable, expectError, expectNotAssignable } from "tsd";
import type { createLogger, ILogger, ILogSink, LoggerConfig, LogLevel } from "../src/index";

declare const text: string;
declare const level: LogLevel;
declare const sink: ILogSink;
declare const logger: ILogger;
declare const config: LoggerConfig;

// check: ILogSink refuses wrong arguments
expectAssignable<(level: LogLevel, line: string) => unknown>(sink.write);
expectError(sink.write(level, undefined));
expectError(sink.write(level, { text }));
expectError(sink.write(undefined, text));

// check: ILogger refuses wrong arguments
expectAssignable<(level: LogLevel, message: string) => unknown>(logger.log);
expectAssignable<(message: string) => unknown>(logger.info);
expectAssignable<(message: string) => unknown>(logger.warning);
expectAssignable<(message: string) => unknown>(logger.error);
expectError(logger.log(undefined, text));
expectError(logger.log(level, undefined));
expectError(logger.info(undefined));
expectError(logger.warning(undefined));
expectError(logger.error(undefined));

// check: every target may have a minLevel
expectAssignable<LoggerConfig>({ target: "console", minLevel: level });
expectAssignable<LoggerConfig>({ target: "file", path: text, minLevel: level });
expectAssignable<LoggerConfig>({ target: "both", path: text });
expectAssignable<LogLevel | undefined>(config.minLevel);

// check: LoggerConfig refuses other targets and paths
expectAssignable<"console" | "file" | "both">(config.target);
expectAssignable<LoggerConfig>({ target: "file", path: text, minLevel: level });
expectNotAssignable<LoggerConfig>({ target: "file", path: 42, minLevel: level } as const);
expectNotAssignable<LoggerConfig>({ target: "both", path: 42, minLevel: level } as const);
expectNotAssignable<LoggerConfig>({ target: "file", path: undefined, minLevel: level } as const);
expectNotAssignable<LoggerConfig>({ target: "both", path: undefined, minLevel: level } as const);

// check: createLogger takes nothing but a LoggerConfig
declare const accepted: Parameters<typeof createLogger>[0];
expectAssignable<LoggerConfig>(accepted);
