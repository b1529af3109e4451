// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them.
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
  expect(
    infos < errors || shortForms > 0,
    "this part is right, and counts once Logger drops what is below minLevel, or its warning() logs",
  ).toBe(true);
}
