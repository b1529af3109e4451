import { isRelative } from "../../model/resolve-import.js";
import { refusal } from "../errors.js";
import { defineValue } from "../following.js";
import type { Namespace } from "../platform.js";
import { step } from "../step.js";

/** Awaiting a module asks for the first, and code that a compiler wrote for the second. */
const ASKED_OF_ANY = ["then", "__esModule"];

/** Notes which exports a test reads, so that its failure can be put down to one that is missing. */
export function watched(namespace: Namespace, isEntry: boolean): Namespace {
  return new Proxy(namespace, {
    get(target, name) {
      if (typeof name !== "string" || ASKED_OF_ANY.includes(name)) return Reflect.get(target, name);
      step.usedAnswer = true;
      if (isEntry) step.used.add(name);
      const value = target[name];
      if (isEntry && value === undefined) step.missing.add(name);
      return value;
    },
    // Under Jest a test can replace an export by assigning to it.
    set(target, name, value) {
      defineValue(target, name, value);
      return true;
    },
    ownKeys(target) {
      step.usedAnswer = true;
      return Reflect.ownKeys(target);
    },
    has(target, name) {
      step.usedAnswer = true;
      return name in target;
    },
  });
}

/** Refuses at the first use and not at the import, so it costs only the tests that get there. */
export function unavailable(specifier: string): Namespace {
  const what = isRelative(specifier)
    ? `imports "${specifier}", which is not one of your files`
    : `uses "${specifier}"`;
  const refuse = (): never => {
    step.usedAnswer ||= isRelative(specifier);
    throw refusal(what);
  };
  const get = (_target: object, name: string | symbol): undefined =>
    ASKED_OF_ANY.includes(name as string) ? undefined : refuse();
  // What `require` gives may be called. A bound function has no `prototype`, which a proxy would have to show.
  return new Proxy(class {}.bind(undefined), {
    get,
    apply: refuse,
    construct: refuse,
  }) as unknown as Namespace;
}
