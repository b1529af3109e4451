import { chai } from "@vitest/expect";
import type { Namespace } from "../../platform.js";
import { step } from "../../step.js";
import { areEqual, contains, type Tester } from "./equality.js";
import { judgeError, type Matcher, matchersWith, type Outcome } from "./matchers.js";

type Settled = PromiseSettledResult<unknown>;
type Compare = (...values: unknown[]) => { pass: boolean; message?: string };
type Check = (name: string, values: unknown[], isNot: boolean, context: string) => unknown;

/** For `fail`. */
export function failureFor(reason: unknown = "Failed"): Error {
  return reason instanceof Error ? reason : failure(String(reason));
}

function failure(message: string, values?: Outcome["values"]): Error {
  return Object.assign(new Error(message), {
    name: "AssertionError",
    ...(values && { ...values, showDiff: true }),
  });
}

/** Jasmine's `expect` and `expectAsync`, for one test file. They report a failure, and do not throw it. */
export class Expectations {
  readonly testers: Tester[] = [];
  readonly #matchers = matchersWith(this.testers);

  constructor(private readonly report: (error: Error) => void) {}

  expect(subject: unknown): Namespace {
    return expectation(Object.keys(this.#matchers), (name, values, isNot, context) => {
      const thrownBefore = step.thrown;
      const outcome = (this.#matchers[name] as Matcher)(subject, ...values);
      if (outcome.pass === isNot) this.report(failureOf(outcome, subject, isNot, context));
      else step.thrown = thrownBefore;
    });
  }

  expectAsync(promise: unknown): Namespace {
    if (typeof Object(promise).then !== "function")
      throw new TypeError("You must provide a Promise to expectAsync().");
    const { toEqual } = this.#matchers as { toEqual: Matcher };
    const settledAs =
      (status: Settled["status"], judge?: (value: unknown, wanted: unknown[]) => Outcome | undefined) =>
      (settled: Settled, wanted: unknown[]): Outcome => {
        const words = status === "fulfilled" ? "be resolved" : "be rejected";
        const value = settled.status === "fulfilled" ? settled.value : settled.reason;
        return (
          (settled.status === status && judge?.(value, wanted)) || { pass: settled.status === status, words }
        );
      };
    const matchers = {
      toBeResolved: settledAs("fulfilled"),
      toBeResolvedTo: settledAs("fulfilled", (value, [wanted]) => toEqual(value, wanted)),
      toBeRejected: settledAs("rejected"),
      toBeRejectedWith: settledAs("rejected", (reason, [wanted]) => toEqual(reason, wanted)),
      toBeRejectedWithError: settledAs("rejected", judgeError),
    };
    return expectation(Object.keys(matchers), async (name, values, isNot, context) => {
      // By the time it fails, the test's line is no longer on the stack.
      const { stack } = new Error();
      const [settled] = await Promise.allSettled([promise]);
      const outcome = matchers[name as keyof typeof matchers](settled, values);
      if (outcome.pass !== isNot) return;
      this.report(
        Object.assign(failureOf({ about: "the promise", ...outcome }, promise, isNot, context), { stack }),
      );
    });
  }

  addMatchers(makers: Namespace): void {
    const tools = {
      equals: (a: unknown, b: unknown) => areEqual(a, b, this.testers),
      contains: (holder: unknown, item: unknown) => contains(holder, item, this.testers),
      pp: chai.util.inspect,
    };
    for (const [name, make] of Object.entries(makers)) {
      const { compare } = (make as (given: object) => { compare: Compare })(tools);
      this.#matchers[name] = (...values) => {
        const { pass, message } = compare(...values);
        return { pass: Boolean(pass), words: message ? `pass ${name}: ${message}` : `pass ${name}` };
      };
    }
  }
}

function expectation(names: readonly string[], check: Check, isNot = false, context = ""): Namespace {
  const matchers = names.map((name) => [name, (...values: unknown[]) => check(name, values, isNot, context)]);
  const withContext = (text: string): Namespace => expectation(names, check, isNot, `${context}${text}: `);
  const not = (): Namespace => expectation(names, check, !isNot, context);
  return Object.defineProperty({ ...Object.fromEntries(matchers), withContext }, "not", { get: not });
}

function failureOf(
  { about, words, values }: Outcome,
  subject: unknown,
  isNot: boolean,
  context: string,
): Error {
  const message = `expected ${about ?? chai.util.inspect(subject)} to ${isNot ? "not " : ""}${words}`;
  return failure(context + message, isNot ? undefined : values);
}
