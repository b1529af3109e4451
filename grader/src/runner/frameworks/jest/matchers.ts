import {
  addCustomEqualityTesters,
  chai,
  equals,
  isAsymmetric,
  isError,
  iterableEquality,
} from "@vitest/expect";
import { describeError } from "../../errors.js";
import { step } from "../../step.js";
import "../../vitest/expect.js";

// Jest's `expect` is vitest's, but for the places where Jest 29 gives another verdict. A failure is put
// in vitest's words, which engine/behaviour/explain-assertion.ts reads.

type Assertion = Chai.AssertionStatic;
type Matcher = (this: Assertion, ...values: unknown[]) => unknown;
type Difference = (assertion: Assertion, values: unknown[], asVitest: () => unknown) => unknown;

const { flag } = chai.util;
let isJestRunning = false;

export function useJestsMatchers(isOn: boolean): void {
  isJestRunning = isOn;
}

function haveOneMessage(a: unknown, b: unknown): boolean | undefined {
  return isJestRunning && a instanceof Error && b instanceof Error ? a.message === b.message : undefined;
}

/** With the testers that tests have added. */
function areEqual(a: unknown, b: unknown): boolean {
  const { customEqualityTesters } = Reflect.get(globalThis, Symbol.for("$$jest-matchers-object"));
  return equals(a, b, [...customEqualityTesters, iterableEquality]);
}

/** Jest fails these whether or not there is a `not`. */
function needing(
  kind: string,
  fits: (subject: unknown, wanted: unknown) => boolean,
  next?: Difference,
): Difference {
  return (assertion, values, asVitest) => {
    if (!fits(assertion._obj, values[0])) {
      const shown = chai.util.inspect(assertion._obj);
      throw new chai.AssertionError(`expected ${shown} to be ${kind}`);
    }
    return next ? next(assertion, values, asVitest) : asVitest();
  };
}

/** In a list of one, if anything was thrown. */
function thrownBy(assertion: Assertion): [unknown] | undefined {
  const subject: unknown = assertion._obj;
  const isSettled = Boolean(flag(assertion, "promise"));
  if (isSettled && isError(subject)) return [subject];
  if (typeof subject !== "function") {
    if (isSettled) return undefined;
    throw new chai.AssertionError(`expected ${chai.util.inspect(subject)} to be a function`);
  }
  try {
    subject();
  } catch (error) {
    return [error];
  }
  return undefined;
}

function compareThrown(assertion: Assertion, error: unknown, wanted: unknown): void {
  const { message: own } = Object(error);
  const message = typeof own === "string" ? own : String(error);
  const words = "expected [Function] to throw error including #{exp} but got #{act}";
  const notWords = "expected [Function] to not throw an error but #{act} was thrown";
  if (wanted === undefined) assertion.assert(true, "", notWords, undefined, message, false);
  else if (typeof wanted === "string")
    assertion.assert(message.includes(wanted), words, notWords, wanted, message);
  else if (wanted instanceof RegExp) assertion.assert(wanted.test(message), words, notWords, wanted, message);
  else if (typeof wanted === "function") {
    const classWords = `expected error to be instance of ${wanted.name}`;
    assertion.assert(error instanceof wanted, classWords, notWords, wanted, error);
  } else if (isAsymmetric(wanted))
    assertion.assert(areEqual(error, wanted), "expected error to match #{exp}", notWords, wanted, error);
  else assertion.assert(message === Object(wanted).message, words, notWords, Object(wanted).message, message);
}

const toThrow: Difference = (assertion, [wanted]) => {
  const thrown = thrownBy(assertion);
  if (!thrown)
    return assertion.assert(false, "expected function to throw an error, but it didn't", "", undefined);
  try {
    return compareThrown(assertion, thrown[0], wanted);
  } catch (failure) {
    step.thrown = describeError(thrown[0]);
    throw failure;
  }
};

const toContain: Difference = (assertion, [item]) => {
  const subject = assertion._obj;
  const isThere =
    typeof subject === "string" ? subject.includes(item as string) : Array.from(subject).indexOf(item) >= 0;
  const words = "expected #{this} to include #{exp}";
  assertion.assert(isThere, words, "expected #{this} to not include #{exp}", item, subject, false);
};

const toContainEqual: Difference = (assertion, [item]) => {
  const isThere = Array.from(assertion._obj).some((each) => areEqual(each, item));
  const words = "deep equally contain #{exp}";
  assertion.assert(
    isThere,
    `expected #{this} to ${words}`,
    `expected #{this} to not ${words}`,
    item,
    undefined,
    false,
  );
};

const toHaveProperty: Difference = (assertion, values) => {
  const [path, wanted] = values;
  const names = Array.isArray(path) ? path : (String(path).match(/[^.[\]]+/g) ?? [""]);
  const holder = names.slice(0, -1).reduce((inner, name) => inner?.[name], assertion._obj);
  const value = holder?.[names.at(-1)];
  const exists = holder !== undefined && holder !== null && names.at(-1) in Object(holder);
  const hasValue = values.length > 1;
  const words = `have property "${names.join(".")}"${hasValue ? " with value #{exp}" : ""}`;
  const isMet = exists && (!hasValue || areEqual(value, wanted));
  assertion.assert(
    isMet,
    `expected #{this} to ${words}`,
    `expected #{this} to not ${words}`,
    wanted,
    value,
    hasValue,
  );
};

type Result = { type: string; value: unknown };

/** vitest does not look inside a Set or a Map that a mock has returned. */
function returning(choose: (results: Result[], nth: number) => (Result | undefined)[]): Difference {
  return (assertion, values, asVitest) => {
    const { mock } = Object(assertion._obj);
    if (!mock) return asVitest();
    const wanted = values.at(-1);
    const results = choose(mock.results, Number(values[0]));
    const isMet = results.some((result) => result?.type === "return" && areEqual(result.value, wanted));
    const words = "expected the mock to return #{exp}";
    return assertion.assert(
      isMet,
      words,
      "expected the mock to not return #{exp}",
      wanted,
      results.at(-1)?.value,
    );
  };
}

const isThere = (value: unknown): boolean => value !== undefined && value !== null;
const toHaveReturnedWith = returning((results) => results);

const DIFFERENCES: Record<string, Difference> = {
  toThrow,
  toThrowError: toThrow,
  toContain: needing(
    "something that can contain that",
    (subject, item) => isThere(subject) && (typeof subject !== "string" || typeof item === "string"),
    toContain,
  ),
  toContainEqual: needing("a list", isThere, toContainEqual),
  toHaveProperty: needing("an object", isThere, toHaveProperty),
  toHaveLength: needing("something with a length", (subject) => typeof Object(subject).length === "number"),
  toBeCloseTo: needing("a number", (subject) => typeof subject === "number"),
  toMatchObject: needing("an object", (subject) => typeof subject === "object" && subject !== null),
  toHaveReturnedWith,
  toReturnWith: toHaveReturnedWith,
  toHaveLastReturnedWith: returning((results) => [results.at(-1)]),
  toHaveNthReturnedWith: returning((results, nth) => [results[nth - 1]]),
};

const OLDER_NAMES = {
  lastCalledWith: "toHaveBeenLastCalledWith",
  nthCalledWith: "toHaveBeenNthCalledWith",
  lastReturnedWith: "toHaveLastReturnedWith",
  nthReturnedWith: "toHaveNthReturnedWith",
};

for (const [name, asJest] of Object.entries(DIFFERENCES)) {
  const overwrite = (original: Matcher): Matcher =>
    function (...values) {
      const asVitest = (): unknown => original.apply(this, values);
      return isJestRunning ? asJest(this, values, asVitest) : asVitest();
    };
  chai.Assertion.overwriteMethod(name, overwrite);
}
for (const [older, name] of Object.entries(OLDER_NAMES)) {
  chai.Assertion.addMethod(older, function (...values: unknown[]) {
    return Reflect.get(this, name).apply(this, values);
  });
}
addCustomEqualityTesters([haveOneMessage]);
