import type { TestError, Verdict } from "../model/runner-protocol.js";
import { describeError } from "./errors.js";
import { areFaultsSecret } from "./fault-secrecy.js";
import { OVERDUE } from "./limits.js";
import { platform } from "./platform.js";
import { type Step, step } from "./step.js";

const STRAYS_TOLD = 100;

/** The verdict on the current step. `errors` are those that the test framework caught. */
export function verdictOn(hasPassed: boolean, errors: readonly unknown[] = []): Verdict {
  const caught = errors.length > 0 ? describeError(errors[0]) : undefined;
  if (caught?.message === OVERDUE && step.waitMs) step.stopped ??= "never-settles";
  const passed = hasPassed && !step.stopped && !step.forbidden && step.missing.size === 0;
  if (caught?.name === "SyntaxError" && step.syntaxError)
    return { ...step.verdict(false, step.syntaxError), isSyntaxError: true };
  const reason = step.stopped ? undefined : caught && (step.refused ?? caught);
  return step.verdict(passed, step.forbidden ?? reason);
}

/** Sends one test file's verdicts, and charges what goes wrong later to the tests that caused it. */
export class Verdicts {
  readonly #sent = new Map<number, Verdict>();
  /** For tests that have no verdict yet. */
  readonly #strays = new Map<number, TestError>();
  #straysTold = 0;

  send(test: number, verdict: Verdict): void {
    const stray = this.#strays.get(test);
    // An error in a timer is why a promise is never settled, and says more than the waiting does.
    const isTheReason = stray && (verdict.passed || verdict.stopped === "never-settles");
    const final = isTheReason
      ? { ...verdict, passed: false, stopped: undefined, error: stray, isStray: verdict.passed }
      : verdict;
    this.#sent.set(test, final);
    platform.send({ kind: "verdict", test, verdict: final });
  }

  /** Takes back the passes of these tests. */
  failAfterAll(tests: readonly number[], verdict: Verdict): void {
    if (areFaultsSecret && verdict.error) this.#tell(verdict.error);
    else for (const test of tests) if (this.#sent.get(test)?.passed) this.send(test, verdict);
  }

  /** An error or a rejection that nothing caught. */
  chargeStray(thrown: unknown, origin: Step): void {
    // In a traced run, that is how a runaway is cut off.
    if (step.stopped) return;
    const error = describeError(thrown);
    // A student's own tests are red or green as a whole, so there it is no one test's.
    if (areFaultsSecret || origin.tests.length === 0) this.#tell(error);
    else for (const test of origin.tests) this.#charge(test, error);
  }

  #charge(test: number, error: TestError): void {
    if (this.#strays.has(test)) return;
    this.#strays.set(test, error);
    const earlier = this.#sent.get(test);
    if (earlier?.passed) this.send(test, earlier);
  }

  #tell(error: TestError): void {
    if (++this.#straysTold <= STRAYS_TOLD) platform.send({ kind: "stray", error });
  }
}
