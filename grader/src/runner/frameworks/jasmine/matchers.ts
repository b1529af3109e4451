import { chai } from "@vitest/expect";
import { describeError } from "../../errors.js";
import { step } from "../../step.js";
import { areEqual, contains, isOfType, sizeOf, type Tester } from "./equality.js";
import { callsOf } from "./spies.js";

// Failures are put in vitest's words, which engine/behaviour/explain-assertion.ts reads.

export interface Outcome {
  pass: boolean;
  /** What follows "to", or "to not". */
  words: string;
  /** What stands before that, if it is not the subject. */
  about?: string;
  values?: { expected: unknown; actual: unknown };
}

// biome-ignore lint/suspicious/noExplicitAny: a matcher takes whatever the test gives it
export type Matcher = (subject: any, ...values: any[]) => Outcome;

const show = (value: unknown): string => chai.util.inspect(value);
const SPY = '"spy"';

function comparing(words: string, holds: (actual: never, expected: never) => boolean): Matcher {
  return (actual, expected) => ({
    pass: holds(actual as never, expected as never),
    words: `${words} ${show(expected)}`,
    ...(/^(be|deeply equal)$/.test(words) && { values: { expected, actual } }),
  });
}

function being(expected: unknown): Matcher {
  return (actual) => comparing("be", Object.is)(actual, expected);
}

function throwing(work: unknown, judge: (error: unknown) => Outcome | undefined): Outcome {
  if (typeof work !== "function") throw new TypeError(`${show(work)} is not a function`);
  try {
    work();
  } catch (error) {
    step.thrown = describeError(error);
    return judge(error) ?? { pass: true, words: "throw an error" };
  }
  return { pass: false, words: "throw an error" };
}

/** Nothing if the error is as wanted: of a class, with a message, or both. */
export function judgeError(error: unknown, wanted: unknown[]): Outcome | undefined {
  const [type, message] = typeof wanted[0] === "function" ? wanted : [Error, wanted[0]];
  const { name } = type as ErrorConstructor;
  if (!isOfType(error, type))
    return {
      pass: false,
      about: "error",
      words: `be instance of ${name}`,
      values: { expected: type, actual: error },
    };
  const actual = (error as Error).message;
  if (message === undefined || (message instanceof RegExp ? message.test(actual) : message === actual))
    return undefined;
  const words = `throw error matching ${show(message)} but got ${show(actual)}`;
  return { pass: false, words, values: { expected: message, actual } };
}

/** `testers` are those that the tests have added. */
export function matchersWith(testers: readonly Tester[]): Record<string, Matcher> {
  const equal = (a: unknown, b: unknown): boolean => areEqual(a, b, testers);
  const wrongError = (expected: unknown, actual: unknown): Outcome => ({
    pass: false,
    about: "a thrown value",
    words: `equal ${show(expected)}`,
    values: { expected, actual },
  });
  return {
    toBe: comparing("be", (actual, expected) => actual === expected),
    toEqual: comparing("deeply equal", equal),
    toBeTrue: being(true),
    toBeFalse: being(false),
    toBeNull: being(null),
    toBeUndefined: being(undefined),
    toBeNaN: being(Number.NaN),
    toBePositiveInfinity: being(Number.POSITIVE_INFINITY),
    toBeNegativeInfinity: being(Number.NEGATIVE_INFINITY),
    toBeDefined: (actual) => ({ pass: actual !== undefined, words: "be defined" }),
    toBeTruthy: (actual) => ({ pass: Boolean(actual), words: "be truthy" }),
    toBeFalsy: (actual) => ({ pass: !actual, words: "be falsy" }),
    toBeGreaterThan: comparing("be greater than", (actual, expected) => actual > expected),
    toBeGreaterThanOrEqual: comparing("be at least", (actual, expected) => actual >= expected),
    toBeLessThan: comparing("be less than", (actual, expected) => actual < expected),
    toBeLessThanOrEqual: comparing("be at most", (actual, expected) => actual <= expected),
    toBeInstanceOf: comparing("be an instance of", isOfType),
    toContain: comparing("include", (actual, item) => contains(actual, item, testers)),
    toMatch: comparing("match", (actual, pattern) => new RegExp(pattern).test(actual)),
    toHaveSize: comparing("have a size of", (actual, size) => sizeOf(actual) === size),
    toHaveClass: comparing("have the class", (element, name) => Object(element).classList.contains(name)),
    toBeCloseTo(actual, expected, digits = 2) {
      if (actual === null) throw new TypeError("toBeCloseTo cannot be used with null");
      const scale = 10 ** (digits + 1);
      const pass = actual === expected || Math.round(Math.abs(expected - actual) * scale) <= 5;
      return { pass, words: `be close to ${expected}, to ${digits} digits` };
    },
    toThrow: (work, ...wanted) =>
      throwing(work, (error) =>
        wanted.length === 0 || equal(error, wanted[0]) ? undefined : wrongError(wanted[0], error),
      ),
    toThrowError: (work, ...wanted) => throwing(work, (error) => judgeError(error, wanted)),
    toThrowMatching: (work, fits) =>
      throwing(work, (error) => (fits(error) ? undefined : wrongError(fits, error))),
    toHaveBeenCalled: (spy) => ({
      pass: callsOf(spy).length > 0,
      about: SPY,
      words: "be called at least once",
    }),
    toHaveBeenCalledTimes(spy, times) {
      const { length } = callsOf(spy);
      return {
        pass: length === times,
        about: SPY,
        words: `be called ${times} times, but got ${length} times`,
      };
    },
    toHaveBeenCalledWith(spy, ...wanted) {
      const calls = callsOf(spy).map(({ args }) => args);
      const words = `be called with arguments: ${show(wanted)}\nReceived: ${show(calls)}\nNumber of calls: ${calls.length}`;
      return { pass: calls.some((args) => equal(args, wanted)), about: SPY, words };
    },
    toHaveBeenCalledOnceWith(spy, ...wanted) {
      const calls = callsOf(spy).map(({ args }) => args);
      const words = `be called once with arguments: ${show(wanted)}\nReceived: ${show(calls)}`;
      return { pass: equal(calls, [wanted]), about: SPY, words };
    },
    toHaveBeenCalledBefore(spy, other) {
      const [last, next] = [callsOf(spy).at(-1), callsOf(other)[0]];
      const pass = Boolean(last && next && last.invocationOrder < next.invocationOrder);
      return { pass, about: SPY, words: "have been called before the other" };
    },
    nothing: () => ({ pass: true, words: "do nothing" }),
  };
}
