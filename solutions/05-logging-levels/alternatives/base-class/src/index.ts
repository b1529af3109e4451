// Base classes hold the `implements` clauses, an enum ranks the levels, and a demonstration prints.
import * as fs from "node:fs";

type LogLevel = "error" | "warning" | "info";

enum Rank {
  error = 10,
  warning = 20,
  info = 30,
}

interface ILogSink {
  write(severity: LogLevel, text: string): void;
}

interface ILogger {
  readonly name?: string;
  log(severity: LogLevel, text: string): void;
  info(text: string): void;
  warning(text: string): void;
  error(text: string): void;
}

abstract class SinkBase implements ILogSink {
  abstract write(severity: LogLevel, text: string): void;
}

class ConsoleSink extends SinkBase {
  private readonly printers = new Map([
    ["info", console.log.bind(console)],
    ["warning", console.warn.bind(console)],
    ["error", console.error.bind(console)],
  ]);

  public write(severity: LogLevel, text: string) {
    this.printers.get(severity)?.("%s", text);
  }
}

class FileSink extends SinkBase {
  private file: string;

  constructor(file: string) {
    super();
    this.file = file;
    if (!fs.existsSync(file)) fs.writeFileSync(file, "");
  }

  public get path() {
    return this.file;
  }

  public write(severity: LogLevel, text: string) {
    const handle = fs.openSync(this.file, "a");
    try {
      fs.writeSync(handle, text + "\n");
    } finally {
      fs.closeSync(handle);
    }
  }
}

abstract class LoggerBase implements ILogger {
  abstract log(severity: LogLevel, text: string): void;

  public info(text: string) {
    this.log("info", text);
  }

  public warning(text: string) {
    this.log("warning", text);
  }

  public error(text: string) {
    this.log("error", text);
  }
}

class Logger extends LoggerBase {
  private static readonly LABELS = { info: "[INFO] ", warning: "[WARNING] ", error: "[ERROR] " };

  constructor(
    private outputs: readonly ILogSink[],
    public threshold: LogLevel = "info",
  ) {
    super();
    this.outputs = outputs;
  }

  public log(severity: LogLevel, text: string) {
    if (Rank[severity] <= Rank[this.threshold]) {
      for (let i = 0; i < this.outputs.length; i++) {
        try {
          this.outputs[i].write(severity, Logger.LABELS[severity] + text);
        } catch (e) {
          // It could be a FileSink whose disk is full.
          console.error("A ConsoleSink or FileSink failed: " + (e as Error).message);
        }
      }
    }
  }
}

interface CommonConfig {
  readonly minLevel?: LogLevel | undefined;
}
interface ConsoleConfig extends CommonConfig {
  readonly target: "console";
}
interface FileConfig extends CommonConfig {
  readonly target: "file";
  readonly path: string;
}
interface BothConfig extends Omit<FileConfig, "target"> {
  readonly target: "both";
}
type LoggerConfig = ConsoleConfig | FileConfig | BothConfig;

function createLogger(config: LoggerConfig): ILogger {
  console.log("Logging to " + config.target);
  switch (config.target) {
    case "console":
      return new Logger([new ConsoleSink()], config.minLevel);
    case "file":
      return new Logger([new FileSink(config.path)], config.minLevel);
    case "both":
      return new Logger([new ConsoleSink(), new FileSink(config.path)], config.minLevel);
  }
}

const demoFile = `demo-${Date.now()}-${Math.random()}.log`;
const demo = createLogger({ target: "both", path: demoFile });
demo.info("Started");
demo.error("No signal");
fs.unlinkSync(demoFile);

export type { ILogger, ILogSink, LoggerConfig, LogLevel };
export { ConsoleSink, createLogger, FileSink, Logger };
