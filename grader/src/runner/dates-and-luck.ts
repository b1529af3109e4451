import { skipped } from "./clock.js";

// `Date` keeps up with the runner's clock, and `Math.random` gives the same numbers on every run.

const RealDate = Date;

export function currentTime(): number {
  return RealDate.now() + skipped();
}

function createDate(now: () => number): DateConstructor {
  function ClockDate(...values: unknown[]): unknown {
    if (!new.target) return new RealDate(currentTime()).toString();
    if (values.length === 0) values.push(currentTime());
    return Reflect.construct(RealDate, values, new.target === ClockDate ? RealDate : new.target);
  }
  Object.assign(ClockDate, { prototype: RealDate.prototype, now, parse: RealDate.parse, UTC: RealDate.UTC });
  return Object.defineProperty(ClockDate, "name", { value: "Date" }) as unknown as DateConstructor;
}

let testsDate: DateConstructor | undefined;

/** The answer's, and every date's `constructor`. It is frozen, and follows a spy on the tests' `Date.now`. */
export const SharedDate: DateConstructor = createDate(() => (testsDate ? testsDate.now() : currentTime()));

/** For a new test file. */
export function createTestsDate(): DateConstructor {
  testsDate = createDate(() => currentTime());
  return testsDate;
}

/** Not frozen, so each test file and each side needs its own. */
export function createMath(): Math {
  let state = 0x2545f491;
  const next = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
  const random = (): number => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
  const members = Reflect.ownKeys(Math).map((key) => {
    const value = key === "random" ? random : Reflect.get(Math, key);
    const isMethod = typeof value === "function";
    return [key, { value, writable: isMethod, configurable: isMethod }];
  });
  return Object.create(Object.prototype, Object.fromEntries(members));
}
