import { SECRET_MARK, SOURCE_PREFIX } from "../model/runner-protocol.js";

// A student's own tests are run once for each version of the given code, and must be able to tell the
// versions apart by behaviour alone. So such a run has no real time, no luck, and no sight of that code.

/** What the clocks show when such a run begins. Only its timers move them on. */
export const FIXED_START: number = Date.UTC(2030, 0, 15, 12);

export let areFaultsSecret = false;
let secretPlaces: string[] = [];

export const realNow: () => number = performance.now.bind(performance);
const realDate = Date.now;

// vitest keeps these as it loads, and shows their readings to tests. So this module is imported first.
performance.now = () => (areFaultsSecret ? 0 : realNow());
Date.now = () => (areFaultsSecret ? FIXED_START : realDate());

/** For the rest of this process. */
export function keepFaultsSecret(givenPaths: readonly string[]): void {
  if (areFaultsSecret) return;
  areFaultsSecret = true;
  secretPlaces = givenPaths.map((path) => `${SOURCE_PREFIX}${encodeURI(path)}:`);
  Object.defineProperty(Event.prototype, "timeStamp", { get: () => 0 });
}

/** With no date, a formatter would read the real clock. */
export function stopIntlClock(): void {
  const { prototype } = Intl.DateTimeFormat;
  const { formatToParts } = prototype;
  const formatOf = Object.getOwnPropertyDescriptor(prototype, "format")?.get as () => typeof prototype.format;
  Object.defineProperties(prototype, {
    formatToParts: {
      value(date = FIXED_START) {
        return formatToParts.call(this, date);
      },
    },
    format: {
      get() {
        return (date = FIXED_START) => formatOf.call(this)(date);
      },
    },
  });
}

export function isSourceSecret(source: string): boolean {
  return areFaultsSecret && source.includes(SECRET_MARK);
}

/** While faults are secret, stacks hold the student's own lines alone. */
export function isFrameShown(frame: string): boolean {
  if (!areFaultsSecret) return true;
  return frame.includes(SOURCE_PREFIX) && !secretPlaces.some((place) => frame.includes(place));
}
