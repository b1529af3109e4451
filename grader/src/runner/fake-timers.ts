import type * as Sinon from "@sinonjs/fake-timers";
import { currentTime } from "./dates-and-luck.js";
import { uncharged } from "./limits.js";
import type { Namespace } from "./platform.js";

// Fake timers, for every framework. They replace the tests' globals, and the answer follows those.

const DEFAULTS = { loopLimit: 10_000, shouldClearNativeTimers: true, ignoreMissingTimers: true };
const ALWAYS_REAL = ["nextTick", "queueMicrotask"];

export type Config = Parameters<typeof Sinon.install>[0];
type Clock = ReturnType<typeof Sinon.install>;

let globals: Namespace = {};
let library: ReturnType<typeof Sinon.withGlobal> | undefined;
/** `setSystemTime` alone fakes the date and leaves the timers. */
let installed: { clock: Clock; hasTimers: boolean } | undefined;

/** For a new test file. */
export function resetFakeTimers(testsGlobals: Namespace): void {
  globals = testsGlobals;
  library = installed = undefined;
}

/** `keptReal` counts only if `config` does not say what to fake. */
export function install(config: Config, hasTimers = true, keptReal: readonly string[] = ALWAYS_REAL): void {
  const now = installed?.clock.now ?? currentTime();
  useRealTimers();
  // The bundle runs a required module only here, so tests without fake timers do not pay for it.
  library ??= uncharged(() => (require("@sinonjs/fake-timers") as typeof Sinon).withGlobal(globals));
  const toFake = Object.keys(library.timers).filter((name) => !keptReal.includes(name));
  const clock = library.install({ ...DEFAULTS, now, toFake, ...config } as Config);
  installed = { clock, hasTimers };
}

function useRealTimers(): void {
  installed?.clock.uninstall();
  installed = undefined;
}

function clock(): Clock {
  if (!installed?.hasTimers) throw new Error("The timers are not fake. Call useFakeTimers() first.");
  return installed.clock;
}

export function advanceIfFake(ms: number): void {
  if (installed?.hasTimers) installed.clock.tick(ms);
}

/** In vitest these give `vi` back, so that calls can be chained. */
export const TIMER_COMMANDS = {
  useFakeTimers: (config?: Config) => install(config, true),
  useRealTimers,
  setSystemTime(time: number | string | Date) {
    if (!installed) install({ toFake: ["Date"] }, false);
    installed?.clock.setSystemTime(new Date(time).getTime());
  },
  clearAllTimers: () => void (installed?.hasTimers && installed.clock.reset()),
  runAllTicks: () => clock().runMicrotasks(),
  runAllTimers: () => clock().runAll(),
  runAllTimersAsync: () => clock().runAllAsync(),
  runOnlyPendingTimers: () => clock().runToLast(),
  runOnlyPendingTimersAsync: () => clock().runToLastAsync(),
  advanceTimersByTime: (ms: number) => clock().tick(ms),
  advanceTimersByTimeAsync: (ms: number) => clock().tickAsync(ms),
  advanceTimersToNextFrame: () => clock().runToFrame(),
  advanceTimersToNextTimer() {
    clock().next();
    // Others may be due at the same moment.
    clock().tick(0);
  },
  async advanceTimersToNextTimerAsync() {
    await clock().nextAsync();
    clock().tick(0);
  },
};

export const TIMER_QUESTIONS = {
  isFakeTimers: (): boolean => installed?.hasTimers ?? false,
  getTimerCount: (): number => clock().countTimers(),
  getMockedSystemTime: (): Date | null => (installed ? new Date(installed.clock.now) : null),
  getRealSystemTime: (): number => currentTime(),
};
