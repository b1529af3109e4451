import type { Leftover } from "../model/runner-protocol.js";
import { platform } from "./platform.js";
import { type Step, step } from "./step.js";

// Timers run on a clock of the runner's own, which jumps to the next one as soon as nothing else can run.
// So their order is the same on every run and every machine, and waiting takes no real time.

/** What a turn with no delay adds to the clock, so that polling with setImmediate lets timers come due. */
const TURN_MS = 0.05;
const MUTED_ONE_BY_ONE = 3;

/** The step that set a timer, or the first of a chain of timers. */
interface Origin extends Leftover {
  step: Step;
}

interface Timer {
  due: number;
  /** What `now()` must have reached by then. */
  earliest: number;
  origin: Origin;
  run: (() => void) | undefined;
}

interface Deadline {
  due: number;
  onPassed(): void;
}

let queue: Timer[] = [];
const deadlines = new Set<Deadline>();
let time = 0;
let skippedMs = 0;
let loadTimers = 0;
/** Of the timer whose callback, or what follows from it, is running. */
let running: Origin | undefined;
let muted: readonly number[] = [];
let beforeEachTurn = (): void => undefined;
let isTurnBooked = false;
let isHeld = false;

/** How far the clocks that code can read are ahead of the real ones. */
export function skipped(): number {
  return skippedMs;
}

export function now(): number {
  return performance.now() + skippedMs;
}

/** For a new test file. `mutedTimers` are as in `JobSuite`. */
export function resetClock(mutedTimers: readonly number[], onTurn: () => void): void {
  queue = [];
  deadlines.clear();
  loadTimers = 0;
  muted = mutedTimers;
  beforeEachTurn = onTurn;
}

/** What runs from here on follows from no timer. */
export function leaveTimer(): void {
  running = undefined;
}

/** The step that answers for the code that is running. */
export function responsibleStep(): Step {
  return running?.step ?? step;
}

/** Set if what is running comes from a timer that an earlier step left behind. */
export function leftover(): Leftover | undefined {
  return running && running.step !== step ? { loadTimer: running.loadTimer } : undefined;
}

/** Returns a function that cancels it. */
export function schedule(run: () => void, ms = 0): () => void {
  const origin = running ?? { step, loadTimer: step.kind === "load" ? loadTimers++ : undefined };
  const timer: Timer = { due: time + ms, earliest: now() + ms, origin, run };
  queue.splice(queue.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer);
  bookTurn();
  return () => {
    timer.run = undefined;
  };
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => void schedule(resolve, ms));
}

export function hasTimers(): boolean {
  return queue.some(({ run }) => run);
}

/** Unlike a timer, it does not make the clock jump, so it never overtakes real work. Returns what cancels it. */
export function setDeadline(ms: number, onPassed: () => void): () => void {
  const deadline = { due: time + ms, onPassed };
  deadlines.add(deadline);
  return () => void deadlines.delete(deadline);
}

/** Lets the first deadline pass if it comes no later than `due`, and says whether it did. */
export function passDeadline(due = Number.POSITIVE_INFINITY): boolean {
  const [first] = [...deadlines].sort((a, b) => a.due - b.due);
  if (!first || first.due > due) return false;
  deadlines.delete(first);
  leaveTimer();
  first.onPassed();
  return true;
}

/** Lets promises that nobody awaits run out, so that they count against the step that made them. */
export async function settle(): Promise<void> {
  isHeld = true;
  await new Promise<void>((resolve) => platform.nextTurn(resolve));
  isHeld = false;
  bookTurn();
}

function bookTurn(): void {
  if (isTurnBooked || queue.length === 0) return;
  isTurnBooked = true;
  platform.nextTurn(takeTurn);
}

function takeTurn(): void {
  isTurnBooked = false;
  const [timer] = queue;
  if (!timer || isHeld) return;
  bookTurn();
  const { run, origin } = timer;
  const due = timer.due < time ? time : Math.max(timer.due, time + TURN_MS);
  const willRun = run && !isSilenced(origin);
  if (willRun && passDeadline(due)) return;
  queue.shift();
  if (!willRun) return;

  time = due;
  skippedMs += Math.max(0, Math.ceil(timer.earliest - now()));
  running = origin;
  beforeEachTurn();
  run();
}

function isSilenced({ loadTimer, step: setIn }: Origin): boolean {
  // It would only run away again.
  if (setIn !== step && setIn.stopped === "time") return true;
  if (step.kind === "load" || loadTimer === undefined) return false;
  return muted.includes(loadTimer) || muted.length > MUTED_ONE_BY_ONE;
}
