import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import {
  ConsoleSink,
  createLogger,
  FileSink,
  type ILogger,
  type ILogSink,
  Logger,
  type LoggerConfig,
  type LogLevel,
} from "../src/index";

declare const level: LogLevel;
declare const sink: ILogSink;
declare const logger: ILogger;
declare const config: LoggerConfig;
declare const readonlySinks: readonly [];

// check: LogLevel is the three level names
expectType<"info" | "warning" | "error">(level);

// check: ILogSink's write takes a level and a line
expectType<void>(sink.write(level, "Started"));
declare const writeLevel: Parameters<ILogSink["write"]>[0];
expectAssignable<LogLevel>(writeLevel);
expectError(sink.write(level, 42));

// check: ILogger's methods have the right types
expectType<void>(logger.log(level, "Started"));
expectType<void>(logger.info("Started"));
expectType<void>(logger.warning("Low battery"));
expectType<void>(logger.error("No signal"));
declare const logLevel: Parameters<ILogger["log"]>[0];
expectAssignable<LogLevel>(logLevel);
expectError(logger.log(level, 42));
expectError(logger.info(42));
expectError(logger.warning(42));
expectError(logger.error(42));

// check: ConsoleSink has the right types
expectAssignable<(level: LogLevel, line: string) => void>(new ConsoleSink().write);
expectError(new ConsoleSink().write(true, "Started"));
expectError(new ConsoleSink().write(level, 42));

// check: FileSink has the right types
expectAssignable<(level: LogLevel, line: string) => void>(new FileSink("app.log").write);
expectError(new FileSink(true));
expectError(new FileSink("app.log").write(level, 42));

// check: Logger takes a readonly array and maybe a level
expectAssignable<(level: LogLevel, message: string) => void>(new Logger(readonlySinks).log);
expectAssignable<(level: LogLevel, message: string) => void>(new Logger(readonlySinks, level).log);
declare const minLevel: ConstructorParameters<typeof Logger>[1];
expectAssignable<LogLevel | undefined>(minLevel);

// check: Logger's messages are strings
declare const ownLogger: InstanceType<typeof Logger>;
expectAssignable<(message: string) => void>(ownLogger.info);
expectError(ownLogger.log(level, 42));
expectError(ownLogger.info(42));
expectError(ownLogger.warning(42));
expectError(ownLogger.error(42));

// check: LoggerConfig needs a path only for a file
expectAssignable<LoggerConfig>({ target: "console" });
expectAssignable<LoggerConfig>({ target: "file", path: "app.log" });
expectAssignable<LoggerConfig>({ target: "both", path: "app.log", minLevel: level });
expectNotAssignable<LoggerConfig>({ target: "file" } as const);
expectNotAssignable<LoggerConfig>({ target: "both" } as const);

// check: createLogger takes a LoggerConfig
expectAssignable<ILogger>(createLogger(config));
expectError(createLogger("console"));
