import { now } from "./clock.js";
import { createMath, createTestsDate, SharedDate } from "./dates-and-luck.js";
import { DISPOSAL_GLOBALS } from "./disposable-stacks.js";
import { areFaultsSecret, FIXED_START, stopIntlClock } from "./fault-secrecy.js";
import { followTests } from "./following.js";
import { sharedOnce } from "./freeze.js";
import { fixLocaleOfIntl } from "./locale.js";
import type { Side } from "./platform.js";
import { TIMERS } from "./timers.js";

export type GlobalMakers = Record<string, () => unknown>;

const SHARED: GlobalMakers = {
  ...DISPOSAL_GLOBALS,
  ...Object.fromEntries(Object.entries(TIMERS).map(([name, timer]) => [name, () => harden(timer)])),
  Float32Array: sharedOnce(() => Float32Array),
  Float64Array: sharedOnce(() => Float64Array),
  WeakRef: sharedOnce(() => WeakRef),
  FinalizationRegistry: sharedOnce(() => FinalizationRegistry),
  SharedArrayBuffer: sharedOnce(() => SharedArrayBuffer),
  // With one thread, waiting would never end, and would use no processor time for a limit to count.
  Atomics: sharedOnce(() => {
    const names = Object.getOwnPropertyNames(Atomics).filter((name) => !name.startsWith("wait"));
    return Object.fromEntries(names.map((name) => [name, Reflect.get(Atomics, name)]));
  }),
  Intl: sharedOnce(() => {
    if (areFaultsSecret) stopIntlClock();
    fixLocaleOfIntl();
    return Intl;
  }),
};

function createPerformance(): object {
  // Fake timers look for its methods on its class.
  class Performance {
    readonly timeOrigin = areFaultsSecret ? FIXED_START : performance.timeOrigin;
    now(): number {
      return now();
    }
  }
  return new Performance();
}

/** V8 keeps an object that is built member by member as a hash table, until it has served as a prototype. */
function quickToRead<T extends object>(object: T): T {
  for (const _name in Object.create(object));
  return object;
}

/** The globals that every platform has and a compartment lacks. `spiedMath` names the methods that tests replace. */
export function commonGlobals(spiedMath: readonly string[]): Record<Side, GlobalMakers> {
  const testsMath = quickToRead(createMath());
  const answersMath = quickToRead(followTests(createMath(), testsMath, ["random", ...spiedMath]));
  const testsDate = createTestsDate();
  const testsPerformance = createPerformance();
  const answersPerformance = followTests(createPerformance(), testsPerformance, ["now"]);
  return {
    tests: { ...SHARED, Math: () => testsMath, Date: () => testsDate, performance: () => testsPerformance },
    answer: {
      ...SHARED,
      Math: () => answersMath,
      Date: () => SharedDate,
      performance: () => answersPerformance,
    },
  };
}
