import { isRelative } from "../../model/resolve-import.js";
import { refusal } from "../errors.js";
import type { Namespace } from "../platform.js";
import { step } from "../step.js";

/** Notes which exports a test reads, so that its failure can be put down to one that is missing. */
export function watched(namespace: Namespace, isEntry: boolean): Namespace {
  return new Proxy(namespace, {
    get(target, name) {
      if (typeof name !== "string" || name === "then") return Reflect.get(target, name);
      step.usedAnswer = true;
      if (isEntry) step.used.add(name);
      const value = target[name];
      if (isEntry && value === undefined) step.missing.add(name);
      return value;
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
  return new Proxy(Object.create(null), {
    get(_target, name) {
      if (name === "then") return undefined;
      step.usedAnswer ||= isRelative(specifier);
      throw refusal(what);
    },
  });
}
