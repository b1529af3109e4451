import { format, inspect } from "node:util";
import { trace } from "../trace.js";

const PRINTING = [
  "log",
  "info",
  "debug",
  "warn",
  "error",
  "trace",
  "group",
  "groupCollapsed",
  "table",
] as const;
const SILENT = ["groupEnd", "clear", "count", "countReset", "time", "timeLog", "timeEnd"] as const;

/** Not frozen, so that tests can spy on it. What it prints is kept for the test's verdict. */
export function createConsole(): object {
  const print = (...values: unknown[]): void => {
    if (!trace.isOutputFull) trace.print(`${format(...values)}\n`);
  };
  return {
    ...Object.fromEntries(PRINTING.map((name) => [name, (...values: unknown[]) => print(...values)])),
    ...Object.fromEntries(SILENT.map((name) => [name, () => undefined])),
    dir: (value: unknown) => print(inspect(value)),
    assert: (holds: unknown, ...values: unknown[]) =>
      holds ? undefined : print("Assertion failed", ...values),
  };
}
