import { SOURCE_PREFIX, VEIL } from "../model/runner-protocol.js";

// A student's own tests are run once for each version of the given code, and must be able to tell the
// versions apart by behaviour alone. So a blind run has no real time, no luck, and no sight of that code.

/** What the clocks show when a blind run begins. Only its timers move them on. */
export const BLIND_EPOCH: number = Date.UTC(2030, 0, 15, 12);

export let isBlind = false;
let givenPlaces: string[] = [];

export const realNow: () => number = performance.now.bind(performance);
const realDate = Date.now;

// vitest keeps these as it loads, and shows their readings to tests. So this module is imported first.
performance.now = () => (isBlind ? 0 : realNow());
Date.now = () => (isBlind ? BLIND_EPOCH : realDate());

/** For the rest of this process. */
export function goBlind(givenPaths: readonly string[]): void {
  isBlind = true;
  givenPlaces = givenPaths.map((path) => `${SOURCE_PREFIX}${encodeURI(path)}:`);
  // The scratch folder has a random name.
  process.cwd = () => "/";
  Object.defineProperty(Event.prototype, "timeStamp", { get: () => 0 });
}

/** With no date, a formatter would read the real clock. */
export function stopIntlClock(): void {
  const { prototype } = Intl.DateTimeFormat;
  const { formatToParts } = prototype;
  const formatOf = Object.getOwnPropertyDescriptor(prototype, "format")?.get as () => typeof prototype.format;
  Object.defineProperties(prototype, {
    formatToParts: {
      value(date = BLIND_EPOCH) {
        return formatToParts.call(this, date);
      },
    },
    format: {
      get() {
        return (date = BLIND_EPOCH) => formatOf.call(this)(date);
      },
    },
  });
}

/** Call it while the built-ins can still be changed. It alters nothing until the run goes blind. */
export function veilSource(): void {
  const { toString: sourceOf } = Function.prototype;
  const veiled = {
    toString(): string {
      const source = sourceOf.call(this);
      return isBlind && source.includes(VEIL) ? "function () { [native code] }" : source;
    },
  };
  Object.defineProperty(Function.prototype, "toString", { value: veiled.toString });
}

/** A blind run's stacks hold the student's own lines alone. */
export function isFrameShown(frame: string): boolean {
  return !isBlind || (frame.includes(SOURCE_PREFIX) && !givenPlaces.some((place) => frame.includes(place)));
}
