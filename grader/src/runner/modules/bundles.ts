import { LOADER } from "../../model/runner-protocol.js";
import { schedule } from "../clock.js";
import type { Home } from "../compartments.js";
import { refusal } from "../errors.js";
import { uncharged } from "../limits.js";
import type { Namespace } from "../platform.js";
import { step } from "../step.js";
import type { TestFile } from "../test-file.js";
import { LANGUAGE_HELPERS } from "./language-helpers.js";

/** Runs a library or the course's packages, which are one CommonJS module, and gives its exports. */
export function runBundle(
  file: TestFile,
  home: Home,
  name: string,
  code: string,
  locals: Namespace,
): unknown {
  const module = { exports: {} };
  const all = { ...locals, module, exports: module.exports, __dirname: "/", __filename: `/${name}.js` };
  loadingBundle(() => {
    const run = file.compartments.evaluate(home, `<${name}>`, `function (${LOADER}) {\n${code}\n}`, all);
    (run as (helpers: object) => void).call(module.exports, LANGUAGE_HELPERS);
  });
  return module.exports;
}

/** Its time is not the answer's. A package may try what it can have and do without, and that explains no failure. */
export function loadingBundle<T>(load: () => T): T {
  const { refused } = step;
  try {
    return uncharged(load);
  } finally {
    step.refused = refused;
  }
}

/**
 * A package reads all that it might need of Node's modules as it loads, such as `http.request`, even if the tests
 * then mock it. So what the runner leaves out is refused only when it is called.
 */
export function refusingOnlyCalls(module: unknown): unknown {
  return new Proxy(module as Namespace, {
    get(target, name) {
      const { refused } = step;
      try {
        return Reflect.get(target, name);
      } catch (error) {
        step.refused = refused;
        return function refuse(): never {
          throw refusal((error as Error).message);
        };
      }
    },
  });
}

/** `exports`, except that a function which is replaced through this view is replaced only in the view. */
export function keepingReplacements(exports: Namespace): object {
  const replaced = new Map<PropertyKey, unknown>();
  const isFunction = (name: PropertyKey): boolean => typeof Reflect.get(exports, name) === "function";
  const view: object = new Proxy(exports, {
    get(_target, name) {
      if (replaced.has(name)) return replaced.get(name);
      const value = Reflect.get(exports, name);
      const isFixed = Reflect.getOwnPropertyDescriptor(exports, name)?.configurable === false;
      return value === exports && !isFixed ? view : value;
    },
    set: (_target, name, value) =>
      isFunction(name) ? Boolean(replaced.set(name, value)) : Reflect.set(exports, name, value),
    defineProperty: (_target, name, property) =>
      !isFunction(name) && Reflect.defineProperty(exports, name, property),
    deleteProperty: (_target, name) => !isFunction(name) && Reflect.deleteProperty(exports, name),
  });
  return view;
}

interface Port {
  onmessage?: (event: { data: unknown }) => void;
  postMessage(data: unknown): void;
  close(): void;
}

/** Packages such as React use a MessageChannel to wait for the next turn. This one can do no more than that. */
export function createLocalChannel(): unknown {
  const portTo = (other: () => Port): Port => ({
    postMessage: (data) => void schedule(() => other().onmessage?.({ data })),
    close: () => undefined,
  });
  return class MessageChannel {
    readonly port1: Port = portTo(() => this.port2);
    readonly port2: Port = portTo(() => this.port1);
  };
}
