import { host } from "../host.js";
import { onTypeCreated } from "./internals.js";

/** Counting types is the same on every machine, so that limit is meant to be reached first. */
const TYPES_PER_CPU_MS = 40;

export const OVER_BUDGET = Symbol("over budget");

class TooManyTypes extends Error {}

let typesLeft = Number.POSITIVE_INFINITY;
onTypeCreated(() => {
  if (--typesLeft < 0) throw new TooManyTypes();
});

/**
 * Runs compiler work that student code can make endless. Work that is cut short leaves the checker
 * in a broken state, so `discard` is called then. Only processor time counts: on a busy machine the
 * work is tried again with longer to run.
 */
export function withinBudget<T>(
  work: () => T,
  discard: () => void,
  cpuMs: number,
  mostTypes = cpuMs * TYPES_PER_CPU_MS,
): T | typeof OVER_BUDGET {
  for (let limitMs = Math.ceil(cpuMs * 1.25); ; limitMs *= 2) {
    const outcome = countingTypes(() => host().runTimed(work, limitMs), mostTypes);
    if (outcome !== OVER_BUDGET && "result" in outcome) return outcome.result;
    discard();
    if (outcome === OVER_BUDGET || outcome.cpuMs >= cpuMs) return OVER_BUDGET;
  }
}

function countingTypes<T>(work: () => T, mostTypes: number): T | typeof OVER_BUDGET {
  typesLeft = mostTypes;
  try {
    const result = work();
    // A course's own rule may have caught the error and carried on.
    return typesLeft < 0 ? OVER_BUDGET : result;
  } catch (error) {
    if (typesLeft < 0 || isStackOverflow(error)) return OVER_BUDGET;
    throw error;
  } finally {
    typesLeft = Number.POSITIVE_INFINITY;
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
