import type { Pace, Place, StopReason } from "../../model/runner-protocol.js";
import { leftover } from "../clock.js";
import { realNow } from "../fault-secrecy.js";
import { isOverMemory, stop, tellWhatRuns, timeUsed } from "../limits.js";
import { type Step, step } from "../step.js";
import { forgetDecisions, Loop } from "./loops.js";

// What traced code calls as it goes; see engine/behaviour/instrument.ts. It finds the line to show.

/** Calls and turns for one test. Counting these, and not time, gives the same line on every machine. */
const MOST_EVENTS = 2_000_000;
/** Reading the clock is slow, so it is read at every event only while each might be a huge one. */
const EVENTS_WATCHED_CLOSELY = 512;
const EVENTS_BETWEEN_CHECKS = 32;
const MS_BETWEEN_CHECKS = 10;
const PATTERNS_ANNOUNCED = 50;

// biome-ignore-start lint/suspicious/noDoubleEquals: they stand for the student's own operators
const OPERATORS: Record<string, (left: number, right: number) => boolean> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "==": (left, right) => left == right,
  "!=": (left, right) => left != right,
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
};
// biome-ignore-end lint/suspicious/noDoubleEquals: see above

/** What has been seen in one step. */
class Trace {
  events = 0;
  patterns = 0;
  nextCheckAt = 0;
  /** Outermost first. */
  readonly loops = new Set<Loop>();
  readonly calls = new Map<Place, number>();

  constructor(readonly step: Step) {}
}

let trace = new Trace(step);

function currentTrace(): Trace {
  if (trace.step !== step) {
    trace = new Trace(step);
    forgetDecisions();
  }
  return trace;
}

/** Of the loops that are still turning, the outermost is the one that does not end. */
function findRunaway({ loops, calls, events }: Trace): { place: Place | undefined; pace?: Pace } {
  const loop = [...loops].find(({ lastTurnAtStep }) => lastTurnAtStep > events / 2);
  if (loop) return { place: loop.place, ...(loop.isClosingIn && { pace: "slow" }) };
  const [mostCalled] = [...calls].sort(([, a], [, b]) => b - a);
  return { place: mostCalled?.[0] };
}

/** From here on every call and turn throws, so even code that catches errors comes to an end. */
function cutOff(reason: StopReason, runaway = findRunaway(trace)): void {
  step.stopped = reason;
  step.place = runaway.place;
  step.pace = runaway.pace;
  if (reason === "memory") stop(reason);
}

function count(): void {
  const current = currentTrace();
  if (!step.stopped) {
    const events = ++current.events;
    const isCheckDue = events < EVENTS_WATCHED_CLOSELY || events % EVENTS_BETWEEN_CHECKS === 0;
    if (events > MOST_EVENTS) cutOff("time");
    else if (isCheckDue && realNow() > current.nextCheckAt) {
      current.nextCheckAt = realNow() + MS_BETWEEN_CHECKS;
      if (isOverMemory()) cutOff("memory");
      if (timeUsed() > 1) cutOff("time");
    }
  }
  if (step.stopped) throw new Error("The traced run has seen enough.");
}

function note(place: Place): void {
  // A timer that has nothing to do with this test says nothing of why it fails.
  if (!step.stopped && !leftover()) step.place = place;
}

export function tracerFor(file: string): object {
  const places: Place[] = [];
  const at = (line: number): Place => {
    places[line] ??= Object.freeze({ file, line: Number(line) });
    return places[line];
  };
  const outsideLoops = new Loop(at(0), true);
  const loops = new WeakMap<object, Loop>();
  const loopOf = (handle: object | undefined): Loop => (handle && loops.get(handle)) ?? outsideLoops;

  return harden({
    /** Gives the line at which the function has its result, unless it says otherwise. */
    call(line: number): number {
      const { calls } = currentTrace();
      calls.set(at(line), (calls.get(at(line)) ?? 0) + 1);
      count();
      return line;
    },
    /** A function ends after those that it calls, so the last to end is the one that the test called. */
    leave: (line: number): void => note(at(line)),
    waits<T>(line: number, value: T): T {
      note(at(line));
      return value;
    },
    enterLoop(line: number, endsByItself: boolean): object {
      const handle = {};
      const loop = new Loop(at(line), endsByItself);
      loops.set(handle, loop);
      currentTrace().loops.add(loop);
      return handle;
    },
    leaveLoop: (handle: object): void => void trace.loops.delete(loopOf(handle)),
    turn(handle: object): void {
      const loop = loopOf(handle);
      loop.turn();
      loop.lastTurnAtStep = currentTrace().events;
      if (loop.isEndless && !step.stopped) cutOff("time", { place: loop.place, pace: "endless" });
      count();
    },
    compare(
      handle: object | undefined,
      site: number,
      operator: string,
      left: number,
      right: number,
    ): unknown {
      const result = OPERATORS[operator]?.(left, right);
      const isOrder = operator[0] === "<" || operator[0] === ">";
      loopOf(handle).decide(site, left, right, isOrder ? Math.abs(Number(left) - Number(right)) : Number.NaN);
      return result;
    },
    condition<T>(handle: object | undefined, site: number, value: T): T {
      loopOf(handle).decide(site, value, undefined, Number.NaN);
      return value;
    },
    /** A regular expression cannot be stopped from inside, so the grader is told the line beforehand. */
    pattern<T>(line: number, value: T): T {
      if (currentTrace().patterns++ < PATTERNS_ANNOUNCED) tellWhatRuns(at(line));
      return value;
    },
  });
}
