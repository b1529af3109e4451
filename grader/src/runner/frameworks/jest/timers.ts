import type { ModuleMocker } from "jest-mock";
import { currentTime } from "../../dates-and-luck.js";
import { type Config, install, TIMER_COMMANDS, TIMER_QUESTIONS } from "../../fake-timers.js";
import type { Namespace } from "../../platform.js";

interface Options {
  now?: number | Date;
  doNotFake?: string[];
  timerLimit?: number;
  advanceTimers?: boolean | number;
  legacyFakeTimers?: boolean;
}

const TIMER_LIMIT = 100_000;
const USUAL_ADVANCE_MS = 20;
/** Jest's older fake timers are mocks, and leave the date alone. */
const LEGACY_TIMERS = [
  "setTimeout",
  "clearTimeout",
  "setInterval",
  "clearInterval",
  "setImmediate",
  "clearImmediate",
];

/** The `commands` give `jest` back. */
export function timerMethods(
  globals: Namespace,
  mocker: ModuleMocker,
): { commands: Namespace; questions: Namespace } {
  function useFakeTimers(given: Options | string = {}): void {
    const options = typeof given === "string" ? { legacyFakeTimers: given === "legacy" } : given;
    const {
      now,
      doNotFake = [],
      timerLimit = TIMER_LIMIT,
      advanceTimers,
      legacyFakeTimers,
    }: Options = options;
    const config = {
      loopLimit: timerLimit,
      shouldAdvanceTime: Boolean(advanceTimers),
      advanceTimeDelta: typeof advanceTimers === "number" ? advanceTimers : USUAL_ADVANCE_MS,
      ...(now !== undefined && { now: Number(now) }),
      ...(legacyFakeTimers && { toFake: LEGACY_TIMERS }),
    };
    install(config as Config, true, doNotFake);
    if (!legacyFakeTimers) return;
    for (const name of LEGACY_TIMERS)
      globals[name] = Object.assign(mocker.fn(globals[name] as () => void), globals[name]);
  }

  // With real timers, Jest only warns.
  const ifFake = Object.entries(TIMER_COMMANDS).map(([name, command]) => [
    name,
    (...values: unknown[]) =>
      TIMER_QUESTIONS.isFakeTimers() ? Reflect.apply(command, undefined, values) : undefined,
  ]);
  const commands = Object.fromEntries(ifFake);
  return {
    commands: {
      ...commands,
      useFakeTimers,
      runTimersToTime: commands.advanceTimersByTime,
      advanceTimersToNextTimer(steps = 1) {
        for (let taken = 0; taken < steps; taken++) commands.advanceTimersToNextTimer();
      },
      async advanceTimersToNextTimerAsync(steps = 1) {
        for (let taken = 0; taken < steps; taken++) await commands.advanceTimersToNextTimerAsync();
      },
    },
    questions: {
      getTimerCount: () => (TIMER_QUESTIONS.isFakeTimers() ? TIMER_QUESTIONS.getTimerCount() : 0),
      getRealSystemTime: currentTime,
      now: () => TIMER_QUESTIONS.getMockedSystemTime()?.getTime() ?? currentTime(),
    },
  };
}
