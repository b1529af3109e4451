// This comes first, so that the console is being watched when the answer loads.
import "../tests/helpers";

import { appendFileSync, writeFileSync } from "node:fs";
import { seededRandom } from "typegrade/testing";
import { afterEach, describe, expect, test } from "vitest";
import { ConsoleSink, createLogger, FileSink, Logger } from "../src/index";
import { brokenSink, FakeSink, newPath, printedBy, removeFiles, textOf } from "../tests/helpers";
import { expectLoggerToKnowLevels } from "../tests/main-job";

const LEVELS = ["info", "warning", "error"] as const;
type Level = (typeof LEVELS)[number];
const LABELS = { info: "[INFO]", warning: "[WARNING]", error: "[ERROR]" };
const METHODS = { info: "console.log", warning: "console.warn", error: "console.error" };

/** Texts that must arrive unchanged and as often as they are sent, whatever they look like. */
function awkwardTexts(label: string): string[] {
  const random = seededRandom(label);
  const repeated = random.word();
  return [
    repeated,
    repeated,
    "",
    ` Café 李 $& "${random.word()}" `,
    `[ERROR] ${random.word()}\n${random.word()}`,
  ];
}

afterEach(removeFiles);

test("ConsoleSink with other lines", () => {
  const sink = new ConsoleSink();
  for (const level of seededRandom("console").shuffled(LEVELS)) {
    for (const line of awkwardTexts(level)) {
      expect(printedBy(() => sink.write(level, line))).toEqual([`${METHODS[level]}: ${line}`]);
    }
  }
});

test("FileSink with other lines and paths", () => {
  const random = seededRandom("file");
  const files = LEVELS.flatMap((level) =>
    awkwardTexts(level).map((line) => {
      const path = newPath(`${random.word()} log.txt`);
      return { level, line, path, sink: new FileSink(path) };
    }),
  );
  for (const { level, line, path, sink } of files) {
    sink.write(level, line);
    expect(textOf(path)).toBe(`${line}\n`);
  }
});

test("FileSink shares a file with other writers", () => {
  const random = seededRandom("sharing");
  const path = newPath();
  writeFileSync(path, `${random.word()}\n\n`);
  const sinks = [new FileSink(path), new FileSink(path)];
  const line = random.word();
  for (const sink of [...sinks, ...sinks]) {
    appendFileSync(path, `${random.word()}\n`);
    const before = textOf(path);
    sink.write(random.pick(LEVELS), line);
    expect(textOf(path).slice(0, before.length), "what the file held").toBe(before);
    expect(textOf(path).slice(before.length), "what was added").toContain(line);
  }
});

test("log with other messages", () => {
  const sink = new FakeSink();
  const logger = new Logger([sink], "info");
  for (const level of seededRandom("labels").shuffled(LEVELS)) {
    for (const message of awkwardTexts(level)) {
      logger.log(level, message);
      expect(sink.lines.splice(0)).toEqual([`${LABELS[level]} ${message}`]);
      expect(sink.levels.splice(0)).toEqual([level]);
    }
  }
  expectLoggerToKnowLevels();
});

test("info, warning and error always do what log does", () => {
  const message = seededRandom("short forms").word();
  const short = new FakeSink();
  const long = new FakeSink();
  for (const minLevel of LEVELS) {
    for (const level of LEVELS) {
      new Logger([short], minLevel)[level](message);
      new Logger([long], minLevel).log(level, message);
      expect(short.levels, `${level}() with minLevel "${minLevel}"`).toEqual(long.levels);
      expect(short.lines, `${level}() with minLevel "${minLevel}"`).toEqual(long.lines);
    }
  }
  expect(short.lines.join(), "what the sink was given").toContain(message);
});

test("Logger with every minLevel", () => {
  const random = seededRandom("thresholds");
  // All are made before any is used, so a minLevel shared between loggers shows.
  const cases = [undefined, ...LEVELS].map((minLevel) => {
    const sink = new FakeSink();
    return { minLevel, sink, logger: new Logger([sink], minLevel) };
  });
  for (const { minLevel, sink, logger } of cases) {
    const sent = random.shuffled([...LEVELS, ...LEVELS]);
    for (const level of sent) logger.log(level, random.word());
    const kept = LEVELS.slice(LEVELS.indexOf(minLevel ?? "info"));
    expect(sink.levels, `with minLevel ${minLevel}`).toEqual(sent.filter((level) => kept.includes(level)));
  }
});

test("Logger with any number of sinks", () => {
  const random = seededRandom("many sinks");
  for (const count of [0, 1, random.integer(3, 7)]) {
    const written: number[] = [];
    const places = Array.from({ length: count }, (_, place) => place);
    const sinks = Object.freeze(places.map((place) => new FakeSink(() => written.push(place))));
    const logger = new Logger(sinks);
    const message = random.word();
    logger.log("warning", random.word());
    logger.log("warning", message);
    expect(written, `two messages to ${count} sinks`).toEqual([...places, ...places]);
    for (const sink of sinks) {
      expect(sink.lines, "every sink gets the same lines").toEqual(sinks[0]?.lines);
      expect(sink.lines.join(), "what each sink was given").toContain(message);
    }
  }
  expectLoggerToKnowLevels();
});

test("other sinks that throw stop nothing", () => {
  const random = seededRandom("broken sinks");
  const middle = random.shuffled([new FakeSink(), new FakeSink(), brokenSink(random.word())]);
  const sinks = [brokenSink(), ...middle, brokenSink(new TypeError(random.word()))];
  const logger = new Logger(sinks);
  expect(() => logger.log("warning", random.word())).not.toThrow();
  const message = random.word();
  expect(() => logger.log("warning", message)).not.toThrow();
  for (const sink of sinks) {
    expect(sink.levels, "every sink is tried every time").toEqual(["warning", "warning"]);
    expect(sink.lines.join(), "what each sink was given").toContain(message);
  }
  expectLoggerToKnowLevels();
});

/** Logs one message, and counts how often it reached the console and the file. */
function deliveries(target: "console" | "file" | "both", level: Level, minLevel?: Level) {
  const random = seededRandom(`${target} ${level} ${minLevel}`);
  const message = random.word(12);
  const path = newPath(`${random.word()}.log`);
  const threshold = minLevel ? { minLevel } : {};
  const logger = createLogger(
    target === "console" ? { target, ...threshold } : { target, path, ...threshold },
  );
  const printed = printedBy(() => logger.log(level, message)).join();
  return { console: printed.split(message).length - 1, file: textOf(path).split(message).length - 1 };
}

describe("createLogger with other configurations", () => {
  test('"console"', () => expect(deliveries("console", "warning")).toEqual({ console: 1, file: 0 }));
  test('"file"', () => expect(deliveries("file", "warning")).toEqual({ console: 0, file: 1 }));
  test('"both"', () => expect(deliveries("both", "warning")).toEqual({ console: 1, file: 1 }));
});

test("createLogger passes every minLevel on", () => {
  for (const target of ["console", "file", "both"] as const) {
    for (const minLevel of [undefined, ...LEVELS]) {
      const kept = LEVELS.filter((level) => Object.values(deliveries(target, level, minLevel)).some(Boolean));
      expect(kept, `"${target}" with minLevel ${minLevel}`).toEqual(
        LEVELS.slice(LEVELS.indexOf(minLevel ?? "info")),
      );
    }
  }
});
