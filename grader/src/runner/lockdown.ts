import "ses";
import { withoutAddedNames } from "./added-names.js";
import { SharedDate } from "./dates-and-luck.js";
import { refusal } from "./errors.js";
import { isSourceSecret } from "./fault-secrecy.js";
import { allowOverrides, makeReadOnly, PlatformError } from "./freeze.js";
import { fixLocaleOfMethods } from "./locale.js";
import { SharedFunction } from "./shared-function.js";
import { formatStack } from "./stacks.js";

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
  Date.prototype.constructor = SharedDate;
  Object.defineProperty(Function.prototype, "constructor", { value: SharedFunction });
  // Bundling renames the stand-ins that SES puts in their place.
  for (const [value, { prototype }] of Object.entries({ RegExp, Error, Symbol })) {
    Object.defineProperty(prototype.constructor, "name", { value });
  }
  addMetadata();
  refuseLastMatch();
  fixLocaleOfMethods();
  showSourceAsWritten();
  Error.prepareStackTrace = formatStack;
  allowOwnMethods();
  hardenIntrinsics();

  for (const key of Reflect.ownKeys(Object.seal(PlatformError))) {
    if (key !== "stackTraceLimit") makeReadOnly(PlatformError, key);
  }
}

/** Code with decorators often adds these, as core-js does, and could not once the built-ins are frozen. */
function addMetadata(): void {
  const symbols = Symbol.prototype.constructor;
  Reflect.defineProperty(symbols, "metadata", { value: Symbol("Symbol.metadata") });
  Reflect.defineProperty(Function.prototype, Reflect.get(symbols, "metadata"), { value: null });
}

/** Lets one object have a method of its own in place of its class's. */
function allowOwnMethods(): void {
  for (const { prototype } of [...ERRORS, Map, Set, WeakMap, Date]) allowOverrides(prototype);
  allowOverrides(Object.prototype, Reflect.ownKeys(Object.prototype));
  // A setter for its iterator would slow every loop over an array, so engine/behaviour/workarounds.ts sees to that.
  allowOverrides(Array.prototype, ["toString", "push", "concat"]);
  allowOverrides(Function.prototype, ["apply", "bind", "call"]);
  allowOverrides(Promise.prototype, ["then", "catch", "finally"]);
}

/** SES takes these away, since they would show the answer what the tests have matched. */
function refuseLastMatch(): void {
  for (const name of ["$1", "$2", "$3", "$4", "$5", "$6", "$7", "$8", "$9", "lastMatch"]) {
    const get = (): never => {
      throw refusal(`uses RegExp.${name}`);
    };
    Object.defineProperty(RegExp.prototype.constructor, name, { get });
  }
}

function showSourceAsWritten(): void {
  const { toString: sourceOf } = Function.prototype;
  const methods = {
    toString(): string {
      const source = sourceOf.call(this);
      return isSourceSecret(source) ? "function () { [native code] }" : withoutAddedNames(source);
    },
  };
  Object.defineProperty(Function.prototype, "toString", { value: methods.toString });
}
