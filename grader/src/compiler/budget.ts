import { createContext, Script } from "node:vm";
import { onTypeCreated } from "./internals.js";

/** An ordinary check creates a few thousand types. Counting them is the same on every machine. */
const TYPE_LIMIT = 150_000;

export const OVER_BUDGET = Symbol("over budget");

class TooManyTypes extends Error {}

let typesLeft = Number.POSITIVE_INFINITY;
onTypeCreated(() => {
  if (--typesLeft < 0) throw new TooManyTypes();
});

// Only a script's timeout can stop synchronous code from within its own thread.
const context = createContext({});
const callWork = new Script("work()");

/**
 * Runs compiler work that student code can make endless. Work that is cut short leaves the checker
 * in a broken state, so `discard` is called then. Only processor time counts: on a busy machine the
 * work is tried again with longer to run.
 */
export function withinBudget<T>(work: () => T, discard: () => void, cpuMs: number): T | typeof OVER_BUDGET {
  for (let timeout = Math.ceil(cpuMs * 1.25); ; timeout *= 2) {
    const before = process.cpuUsage();
    typesLeft = TYPE_LIMIT;
    context.work = work;
    try {
      return callWork.runInContext(context, { timeout });
    } catch (error) {
      const timedOut = (error as { code?: string } | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      if (!timedOut && !(error instanceof TooManyTypes) && !isStackOverflow(error)) throw error;
      discard();
      if (!timedOut || process.cpuUsage(before).user / 1000 >= cpuMs) return OVER_BUDGET;
    } finally {
      typesLeft = Number.POSITIVE_INFINITY;
      context.work = undefined;
    }
  }
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}
