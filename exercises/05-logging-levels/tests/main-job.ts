// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
import { expect } from "vitest";
import { Logger } from "../src/index";
import { FakeSink } from "./helpers";

/** How many lines reach the sink of a logger with this minLevel. */
function linesAt(minLevel: "info" | "warning", call: (logger: Logger) => void): number {
  const sink = new FakeSink();
  try {
    call(new Logger([sink], minLevel));
  } catch {
    // A method that is missing or throws writes no more lines.
  }
  return sink.lines.length;
}

export function expectLoggerToKnowLevels(): void {
  const infos = linesAt("warning", (logger) => logger.log("info", "Started"));
  const errors = linesAt("warning", (logger) => logger.log("error", "No signal"));
  const shortForms = linesAt("info", (logger) => logger.warning("Low battery"));
  if (infos !== errors || shortForms > 0) return;

  const sink = new FakeSink();
  const logger = new Logger([sink], "warning");
  logger.log("info", "Started");
  logger.log("error", "No signal");
  expect(sink.levels, 'what a sink gets of an info and an error, when minLevel is "warning"').toEqual([
    "error",
  ]);
}
