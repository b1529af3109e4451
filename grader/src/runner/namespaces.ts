import { isRelative } from "../model/resolve-import.js";
import { refusal } from "./errors.js";
import { trace } from "./trace.js";

/** What importing a module gives. */
export type Namespace = Record<string, unknown>;

/** Notes which exports a test reads, so that its failure can be put down to one that is missing. */
export function traced(namespace: Namespace): Namespace {
  return new Proxy(namespace, {
    get(target, name) {
      if (typeof name === "string" && name !== "then") {
        trace.used.add(name);
        if (target[name] === undefined) trace.missing.add(name);
      }
      return Reflect.get(target, name);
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
      throw refusal(what);
    },
  });
}
