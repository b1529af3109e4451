import { appendFileSync, mkdirSync } from "fs";
import path from "node:path";
import type { Level, NamedSink } from "./contracts";

export class ConsoleSink implements NamedSink {
  readonly name = "console";

  constructor(private readonly output: Pick<Console, "log" | "warn" | "error"> = console) {}

  write(level: Level, line: string): void {
    const method = ({ info: "log", warning: "warn", error: "error" } as const)[level];
    this.output[method](line);
  }
}

export class TextFileSink implements NamedSink {
  constructor(
    private readonly file: string,
    private readonly encoding: BufferEncoding = "utf8",
  ) {
    mkdirSync(path.dirname(file), { recursive: true });
  }

  get name(): string {
    return path.basename(this.file);
  }

  write(_level: Level, line: string): void {
    appendFileSync(this.file, Buffer.from(`${line}\n`, this.encoding));
  }
}
