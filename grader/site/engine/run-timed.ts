import { onTypeCreated } from "../../src/engine/compiler/internals.js";
import type { Timed } from "../../src/engine/host.js";

// A worker cannot stop its own code, so the clock is read whenever the compiler makes a type. If it is stuck without
// making any, the page ends the worker.

class TimeIsUp extends Error {}

let deadline = Number.POSITIVE_INFINITY;
let isUp = false;

onTypeCreated(() => {
  isUp ||= performance.now() > deadline;
  if (isUp) throw new TimeIsUp();
});

export function runTimed<T>(work: () => T, limitMs: number): Timed<T> {
  const outer = deadline;
  deadline = performance.now() + limitMs;
  try {
    const result = work();
    // A course's own rule may have caught the error and carried on.
    return isUp ? { cpuMs: limitMs } : { result };
  } catch (error) {
    if (isUp) return { cpuMs: limitMs };
    throw error;
  } finally {
    deadline = outer;
    isUp = false;
  }
}
