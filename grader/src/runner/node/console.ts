import { inspect } from "node:util";
import { protect } from "../freeze.js";
import { step } from "../step.js";

const METHODS = [
  ...["log", "info", "debug", "warn", "error", "trace", "dir", "dirxml", "table", "assert", "clear"],
  ...["group", "groupCollapsed", "groupEnd", "count", "countReset", "time", "timeLog", "timeEnd"],
];

function createOutput(): object {
  const output = {
    isTTY: false,
    write(text: unknown, ...rest: unknown[]): boolean {
      if (!step.isOutputFull)
        step.print(text instanceof Uint8Array ? new TextDecoder().decode(text) : String(text));
      const done = rest.at(-1);
      if (typeof done === "function") process.nextTick(() => done());
      return true;
    },
    on: (): void => undefined,
    once: (): void => undefined,
  };
  return output;
}

/** Stand-ins for `process.stdout` and `process.stderr`. What is written is kept for the test's verdict. */
export function createOutputs(): { stdout: object; stderr: object } {
  return { stdout: createOutput(), stderr: createOutput() };
}

/** Not frozen, so that tests can spy on it. Node's own console, made at the first use, does the formatting. */
export function createConsole(): object {
  let real: Console | undefined;
  const method =
    (name: string) =>
    (...values: unknown[]): void => {
      if (step.isOutputFull) return;
      if (!real) {
        // An object's own way of printing itself is handed `inspect`.
        protect(inspect);
        const stdout = createOutput() as NodeJS.WritableStream;
        real = new console.Console({ stdout, ignoreErrors: false, colorMode: false });
      }
      // A stack would show the runner's own files.
      if (name === "trace") real.error("Trace:", ...values);
      else Reflect.get(real, name)(...values);
    };
  return Object.fromEntries(METHODS.map((name) => [name, method(name)]));
}

/** A copy whose methods call whatever `target` has by then, and which can be changed without changing it. */
export function forwardingTo<T extends object>(target: T): T {
  const forward = (name: string) => ({
    [name]: (...values: unknown[]) => Object(target)[name](...values),
  });
  const methods = Object.keys(target).filter((name) => typeof Object(target)[name] === "function");
  return Object.assign({}, target, ...methods.map(forward));
}
