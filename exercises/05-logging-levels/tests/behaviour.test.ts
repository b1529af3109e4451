// This comes first, so that the console is being watched when your code loads.
import "./helpers";

import { writeFileSync } from "node:fs";
import { afterEach, describe, expect, test } from "vitest";
import { ConsoleSink, createLogger, FileSink, Logger } from "../src/index";
import { brokenSink, FakeSink, newPath, printedBy, removeFiles, textOf } from "./helpers";
import { expectLoggerToKnowLevels } from "./main-job";

afterEach(removeFiles);

test("ConsoleSink picks the console method by level", () => {
  const sink = new ConsoleSink();
  expect(printedBy(() => sink.write("info", "Started"))).toEqual(["console.log: Started"]);
  expect(printedBy(() => sink.write("warning", "Low battery"))).toEqual(["console.warn: Low battery"]);
  expect(printedBy(() => sink.write("error", "No signal"))).toEqual(["console.error: No signal"]);
});

test("FileSink creates the file and writes the line at once", () => {
  const path = newPath();
  new FileSink(path).write("info", "Started");
  expect(textOf(path)).toBe("Started\n");
});

test("FileSink keeps what the file held", () => {
  const path = newPath();
  writeFileSync(path, "Yesterday\n");
  const sink = new FileSink(path);
  sink.write("info", "Started");
  sink.write("error", "No signal");
  expect(textOf(path)).toMatch(/^Yesterday\n.*Started.*No signal/s);
});

test("log puts the level's label before the message", () => {
  const sink = new FakeSink();
  const logger = new Logger([sink], "info");
  logger.log("info", "Started");
  logger.log("warning", "Low battery");
  logger.log("error", "No signal");
  expect(sink.lines).toEqual(["[INFO] Started", "[WARNING] Low battery", "[ERROR] No signal"]);
  expect(sink.levels).toEqual(["info", "warning", "error"]);
  expectLoggerToKnowLevels();
});

test("info, warning and error each log at their own level", () => {
  const short = new FakeSink();
  const long = new FakeSink();
  for (const level of ["info", "warning", "error"] as const) {
    new Logger([short])[level]("Started");
    new Logger([long]).log(level, "Started");
  }
  expect(short.lines.join(), "what the sink was given").toContain("Started");
  expect(short.levels, "the same levels as from log()").toEqual(long.levels);
  expect(short.lines, "the same lines as from log()").toEqual(long.lines);
});

describe("Logger drops what is below minLevel", () => {
  test('minLevel "warning" keeps warnings and errors', () => {
    expectLoggerToKnowLevels();
    const sink = new FakeSink();
    const logger = new Logger([sink], "warning");
    logger.log("info", "Started");
    logger.log("warning", "Low battery");
    logger.log("error", "No signal");
    expect(sink.levels).toEqual(["warning", "error"]);
  });

  test("with no minLevel, even info is kept", () => {
    const sink = new FakeSink();
    new Logger([sink]).log("info", "Started");
    expect(sink.levels).toEqual(["info"]);
  });
});

test("Logger writes to every sink, in order", () => {
  const written: string[] = [];
  const first = new FakeSink(() => written.push("first"));
  const second = new FakeSink(() => written.push("second"));
  new Logger([first, second]).log("warning", "Low battery");
  expect(written).toEqual(["first", "second"]);
  expectLoggerToKnowLevels();
});

test("a sink that throws stops nothing", () => {
  const before = new FakeSink();
  const after = new FakeSink();
  const logger = new Logger([before, brokenSink(), after]);
  expect(() => logger.log("warning", "Low battery")).not.toThrow();
  expect(before.levels, "the sink before the broken one").toEqual(["warning"]);
  expect(after.levels, "the sink after the broken one").toEqual(["warning"]);
  expectLoggerToKnowLevels();
});

describe("createLogger writes to the target", () => {
  test('"console" prints', () => {
    const logger = createLogger({ target: "console" });
    expect(printedBy(() => logger.log("warning", "Low battery")).join()).toContain("Low battery");
  });

  test('"file" writes to the file and prints nothing', () => {
    const path = newPath();
    const logger = createLogger({ target: "file", path });
    expect(printedBy(() => logger.log("warning", "Low battery"))).toEqual([]);
    expect(textOf(path)).toContain("Low battery");
  });

  test('"both" prints and writes to the file', () => {
    const path = newPath();
    const logger = createLogger({ target: "both", path });
    expect(printedBy(() => logger.log("warning", "Low battery")).join()).toContain("Low battery");
    expect(textOf(path)).toContain("Low battery");
  });
});

test("createLogger passes minLevel on", () => {
  const logger = createLogger({ target: "console", minLevel: "warning" });
  expect(printedBy(() => logger.log("info", "Started"))).toEqual([]);
  expect(printedBy(() => logger.log("error", "No signal")).join()).toContain("No signal");
});
