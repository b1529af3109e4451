import { inspection } from "./libraries.cjs";
import { tableOf } from "./table.js";

const { format, inspect } = inspection;

/** Stands in for Node's `console.Console`, with which the runner words what code prints. Its methods are bound, as there. */
export class Console {
  readonly #stdout: { write(text: string): unknown };
  readonly #counts = new Map<string, number>();
  readonly #startTimes = new Map<string, number>();
  #indent = "";

  constructor({ stdout }: { stdout: { write(text: string): unknown } }) {
    this.#stdout = stdout;
  }

  log = (...values: unknown[]): void => {
    this.#stdout.write(`${format(...values).replace(/^/gm, this.#indent)}\n`);
  };
  info = this.log;
  debug = this.log;
  warn = this.log;
  error = this.log;
  dirxml = this.log;
  clear = (): void => undefined;

  dir = (value: unknown, options?: object): void => {
    this.log(inspect(value, { customInspect: false, ...options }));
  };

  table = (rows: unknown, columns?: string[]): void => {
    this.log(typeof rows === "object" && rows !== null ? tableOf(rows, columns) : rows);
  };

  assert = (isTrue: unknown, ...values: unknown[]): void => {
    if (!isTrue) this.log(values.length > 0 ? `Assertion failed: ${format(...values)}` : "Assertion failed");
  };

  group = (...values: unknown[]): void => {
    if (values.length > 0) this.log(...values);
    this.#indent += "  ";
  };
  groupCollapsed = this.group;

  groupEnd = (): void => {
    this.#indent = this.#indent.slice(2);
  };

  count = (label = "default"): void => {
    this.#counts.set(label, (this.#counts.get(label) ?? 0) + 1);
    this.log(`${label}: ${this.#counts.get(label)}`);
  };

  countReset = (label = "default"): void => {
    this.#counts.delete(label);
  };

  time = (label = "default"): void => {
    this.#startTimes.set(label, performance.now());
  };

  timeLog = (label = "default", ...values: unknown[]): void => {
    const start = this.#startTimes.get(label);
    if (start !== undefined) this.log("%s: %sms", label, (performance.now() - start).toFixed(3), ...values);
  };

  timeEnd = (label = "default"): void => {
    this.timeLog(label);
    this.#startTimes.delete(label);
  };
}
