import "ses";
import { veilSource } from "./fault-secrecy.js";
import { uncharged } from "./limits.js";
import { formatStack } from "./stacks.js";

/** Node's own code goes on using this one, and sets its `stackTraceLimit`, so it cannot be frozen whole. */
const NodeError = Error;

const ERRORS = [
  Error,
  TypeError,
  RangeError,
  SyntaxError,
  ReferenceError,
  URIError,
  EvalError,
  AggregateError,
];

/** Freezes the built-ins, which tests and answers share, and takes away their ways of running new code. */
export function lockDown(): void {
  // A pooled Buffer would show its owner the bytes of the grader's other Buffers.
  Buffer.poolSize = 0;
  Error.stackTraceLimit = 30;
  repairIntrinsics({
    errorTaming: "unsafe",
    stackFiltering: "verbose",
    errorTrapping: "none",
    unhandledRejectionTrapping: "none",
    consoleTaming: "unsafe",
    localeTaming: "unsafe",
    regExpTaming: "unsafe",
    domainTaming: "unsafe",
    reporting: "none",
    // The wider settings hide `constructor`, and then Node prints an error as `{}`. See below instead.
    overrideTaming: "min",
  });
  for (const { prototype } of [...ERRORS, Map, Set]) allowOverrides(prototype);
  allowOverrides(Object.prototype, Reflect.ownKeys(Object.prototype));
  allowOverrides(Array.prototype, ["toString", "push", "concat", Symbol.iterator]);
  allowOverrides(Function.prototype, ["bind"]);
  // Bundling renames the stand-ins that SES puts in their place.
  for (const [value, { prototype }] of Object.entries({ Date, RegExp, Error, Symbol })) {
    Object.defineProperty(prototype.constructor, "name", { value });
  }
  veilSource();
  Error.prepareStackTrace = formatStack;
  hardenIntrinsics();

  for (const key of Reflect.ownKeys(Object.seal(NodeError))) {
    if (key !== "stackTraceLimit") makeReadOnly(NodeError, key);
  }
}

const done = new WeakSet<object>();

/** Freezes one of Node's own objects, and all that it leads to, before student code gets it. */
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
  if (Object.getPrototypeOf(object) === NodeError) Object.setPrototypeOf(object, Error.prototype.constructor);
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

function makeReadOnly(object: object, key: PropertyKey): void {
  if (Object.getOwnPropertyDescriptor(object, key)?.writable) {
    Object.defineProperty(object, key, { writable: false });
  }
}

/** Assigning to an instance fails if a frozen prototype has that property. A setter lets it through. */
function allowOverrides(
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
