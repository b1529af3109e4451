import { createContext, Script } from "node:vm";
import { onTypeCreated } from "./internals.js";

/** An ordinary check creates a few thousand types. Counting them is the same on every machine. */
const TYPES_PER_CPU_MS = 40;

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
    typesLeft = cpuMs * TYPES_PER_CPU_MS;
    context.work = work;
    try {
      const result = callWork.runInContext(context, { timeout });
      // A course's own rule may have caught the error and carried on.
      if (typesLeft < 0) throw new TooManyTypes();
      return result;
    } catch (error) {
      const timedOut = (error as { code?: string } | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      if (!timedOut && typesLeft >= 0 && !isStackOverflow(error)) throw error;
      typesLeft = Number.POSITIVE_INFINITY;
      discard();
      if (!timedOut || process.cpuUsage(before).user / 1000 >= cpuMs) return OVER_BUDGET;
    } finally {
      typesLeft = Number.POSITIVE_INFINITY;
      context.work = undefined;
    }
  }
}

/** Code that catches errors inside `withinBudget` calls this first: the budget's own may have been wrapped. */
export function rethrowIfOverBudget(error: unknown): void {
  if (typesLeft < 0) throw new TooManyTypes();
  if (isStackOverflow(error)) throw error;
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}
