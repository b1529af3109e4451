import { processError } from "@vitest/utils/error";
import { LIMITS } from "../../model/runner-protocol.js";
import { setDeadline } from "../clock.js";
import { changeAllowance, OVERDUE } from "../limits.js";
import { step } from "../step.js";
import type { TestFile } from "../test-file.js";
import type { Test, Work } from "./tree.js";

/** Thrown to leave a test that skips itself. */
export const SKIP = Object.freeze(new Error("The test skipped itself."));

/** One try of a test with its hooks, or the hooks that come before or after a group, or the loading of the file. */
export class Attempt {
  readonly errors: unknown[] = [];
  isSkipped = false;
  #restartWait: ((ms: number) => void) | undefined;

  constructor(
    private readonly file: TestFile,
    readonly test?: Test,
  ) {}

  get canGoOn(): boolean {
    return this.errors.length === 0 && !this.isSkipped;
  }

  fail(error: unknown): void {
    if (error === SKIP) this.isSkipped = true;
    else this.errors.push(printable(error));
  }

  /** Notes what `work` throws, or that it waits for longer than `waitMs` on the runner's clock. */
  async run(work: () => unknown, waitMs: number): Promise<void> {
    let cancel = (): void => undefined;
    try {
      await new Promise((resolve, reject) => {
        this.#restartWait = (ms) => {
          // No timeout is no reason to wait for ever.
          const limitMs = ms > 0 && Number.isFinite(ms) ? ms : LIMITS.loadWaitMs;
          cancel();
          cancel = setDeadline(limitMs, () => {
            step.waitMs = limitMs;
            reject(new Error(OVERDUE));
          });
        };
        this.#restartWait(waitMs);
        (async () => work())().then(resolve, reject);
      });
    } catch (error) {
      this.fail(error);
    } finally {
      cancel();
      this.#restartWait = undefined;
    }
  }

  /** For a test or a hook that sets its timeout as it runs. */
  setTimeout(ms: number): void {
    this.#restartWait?.(ms);
    changeAllowance(this.file.allowance(longerTimeout(this.file, ms)));
  }
}

/** These frameworks' timeouts are for waiting. One can give a computation more time, and never less. */
export function longerTimeout({ suite }: TestFile, timeoutMs = 0): number {
  return timeoutMs > suite.cpuMs ? timeoutMs : 0;
}

/** With its values as text. Reading what was thrown can throw again. */
function printable(error: unknown): unknown {
  try {
    return processError(error);
  } catch {
    return error;
  }
}

/** Calls a test or a hook. One that has a parameter more than `values` is finished when it calls that. */
export function callWithDone(work: Work, self: unknown, values: unknown[] = []): unknown {
  if (work.length <= values.length) return work.apply(self, values);
  return new Promise<void>((resolve, reject) => {
    let hasReturned = false;
    let isDone = false;
    function done(error?: unknown): void {
      if (error) reject(error);
      else if (isDone) throw new Error("done() was called more than once.");
      else if (hasReturned) resolve();
      isDone = true;
    }
    const fail = (error: unknown = new Error("Failed")): void => reject(error);
    const result = work.call(self, ...values, Object.assign(done, { fail }));
    if (result instanceof Promise) result.catch(reject);
    // What it throws after calling `done` still counts.
    hasReturned = true;
    if (isDone) resolve();
  });
}
