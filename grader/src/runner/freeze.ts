import { uncharged } from "./limits.js";

/** The platform's own code goes on using this one, and sets its `stackTraceLimit`, so it cannot be frozen whole. */
export const PlatformError: ErrorConstructor = Error;

const done = new WeakSet<object>();

/** Freezes one of the platform's own objects, and all that it leads to, before student code gets it. */
export function protect<T>(value: T): T {
  uncharged(() => {
    const reached = new Set<unknown>([value]);
    for (const each of reached as Set<object>) {
      if (Object(each) !== each || done.has(each) || Object.isFrozen(each) || ArrayBuffer.isView(each))
        continue;
      done.add(each);
      for (const next of freeze(each)) reached.add(next);
    }
  });
  return value;
}

/** Returns what the object leads to. */
function freeze(object: object): unknown[] {
  if (Object.getPrototypeOf(object) === PlatformError)
    Object.setPrototypeOf(object, Error.prototype.constructor);
  const isPrototype = Object.hasOwn(object, "constructor");
  const leads: unknown[] = [Object.getPrototypeOf(object)];
  const keys = Reflect.ownKeys(object);
  const fixed = keys.filter((key) => {
    const { value, get, set, configurable } = Object.getOwnPropertyDescriptor(object, key) ?? {};
    leads.push(value, get, set);
    // A flag that cannot be given a setter stays writable, or no EventEmitter could be made.
    return !isPrototype || configurable || typeof value !== "boolean";
  });
  if (isPrototype) allowOverrides(object);
  Object.seal(object);
  for (const key of fixed) makeReadOnly(object, key);
  return leads;
}

export function makeReadOnly(object: object, key: PropertyKey): void {
  if (Object.getOwnPropertyDescriptor(object, key)?.writable) {
    Object.defineProperty(object, key, { writable: false });
  }
}

/** Assigning to an instance fails if a frozen prototype has that property. A setter lets it through. */
export function allowOverrides(
  prototype: object,
  keys = Reflect.ownKeys(prototype).filter((key) => key !== "constructor"),
): void {
  for (const key of keys) {
    const { value, writable, configurable, enumerable } =
      Object.getOwnPropertyDescriptor(prototype, key) ?? {};
    if (!writable || !configurable) continue;
    function set(this: object, replacement: unknown): void {
      Object.defineProperty(this, key, {
        value: replacement,
        writable: true,
        configurable: true,
        enumerable: true,
      });
    }
    // SES does not call getters as it freezes, so it finds the value here.
    const get = Object.freeze(Object.assign(() => value, { value }));
    Object.defineProperty(prototype, key, { enumerable, get, set: Object.freeze(set) });
  }
}

/** Makes something that all the test files share: once, when it is first needed, and frozen. */
export function sharedOnce<T>(create: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= protect(uncharged(create));
    return made;
  };
}
