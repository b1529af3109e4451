import { createConsole, createOutputs, forwardingTo } from "./node/console.js";
import { addGlobals } from "./node/globals.js";
import { createProcess } from "./node/process.js";

const NAME = /[A-Za-z_$][\w$]*/g;

/**
 * Tests and answer each have their own globals, so the answer cannot change what the tests use. What it
 * prints goes through the tests' console, where they can spy on it.
 */
export function createCompartments(): { forTests: Compartment; forAnswer: Compartment } {
  const env = {};
  const console = createConsole();
  const { stdout, stderr } = createOutputs();
  const compartment = (wrap: <T extends object>(shared: T) => T): Compartment => {
    const created = new Compartment();
    const process = createProcess(env, wrap(stdout), wrap(stderr));
    addGlobals(created.globalThis, { console: wrap(console), process });
    return created;
  };
  return { forTests: compartment((shared) => shared), forAnswer: compartment(forwardingTo) };
}

/** Gives the function that a compiled module is wrapped in. */
export function runIn(
  compartment: Compartment,
  code: string,
  isInstrumented: boolean,
): (...values: unknown[]) => void {
  return compartment.evaluate(code, {
    __rejectSomeDirectEvalExpressions__: false,
    ...(isInstrumented && { __moduleShimLexicals__: undeclaredNames(code, compartment.globalThis) }),
  });
}

/** In a compartment an undeclared name reads as `undefined`. This scope makes it throw, as Node does. */
function undeclaredNames(code: string, globals: Record<string, unknown>): object {
  const scope = Object.create(null);
  for (const name of new Set(code.match(NAME))) {
    // The compiler's helper for `using` asks for that one with a `typeof` that is not instrumented.
    if (name in globals || name === "SuppressedError") continue;
    const declared = (): Record<string, unknown> => {
      if (name in globals) return globals;
      throw new ReferenceError(`${name} is not defined`);
    };
    Object.defineProperty(scope, name, {
      get: () => declared()[name],
      set: (value) => {
        declared()[name] = value;
      },
    });
  }
  return scope;
}
