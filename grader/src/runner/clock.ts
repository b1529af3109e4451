import type { Leftover } from "../model/runner-protocol.js";

// Timers run on a clock of the runner's own, which jumps to the next one as soon as nothing else can run.
// So their order is the same on every run and every machine, and waiting takes no real time.

/** What a turn with no delay adds to the clock, so that polling with setImmediate lets timers come due. */
const TURN_MS = 0.05;

/** The test, or the loading of a file, that timers are put down to. */
export interface Step {
  isLoad: boolean;
  waitMs: number;
  muted: readonly number[];
  /** Called before each turn, and when the next would come later than `waitMs`. */
  onTurn(): void;
  onOverdue(): void;
}

interface Origin extends Leftover {
  step: Step | undefined;
}

interface Entry {
  due: number;
  /** What `now()` must have reached by then. */
  earliest: number;
  origin: Origin;
  run: (() => void) | undefined;
}

const MUTED_ONE_BY_ONE = 3;

let queue: Entry[] = [];
let time = 0;
let skippedMs = 0;
let step: Step | undefined;
let stepBegan = 0;
let loadTimers = 0;
/** Of the timer whose callback, or what follows from it, is running. */
let running: Origin | undefined;
let isTurnBooked = false;
let isHeld = false;

/** How far the clocks that code can read are ahead of the real ones. */
export function skipped(): number {
  return skippedMs;
}

export function now(): number {
  return performance.now() + skippedMs;
}

export function beginTiming(next: Step): void {
  step = next;
  stepBegan = time;
  running = undefined;
}

/** Set if what is running comes from a timer that an earlier step left behind. */
export function leftover(): Leftover | undefined {
  return running && running.step !== step ? { loadTimer: running.loadTimer } : undefined;
}

/** Returns a function that cancels it. */
export function schedule(run: () => void, ms = 0): () => void {
  const origin = running ?? { step, loadTimer: step?.isLoad ? loadTimers++ : undefined };
  const entry: Entry = { due: time + ms, earliest: now() + ms, origin, run };
  queue.splice(queue.findLastIndex(({ due }) => due <= entry.due) + 1, 0, entry);
  bookTurn();
  return () => {
    entry.run = undefined;
  };
}

/** Lets promises that nobody awaits run out, so that they count against the step that made them. */
export async function settle(): Promise<void> {
  isHeld = true;
  await new Promise((resolve) => setImmediate(resolve));
  isHeld = false;
  bookTurn();
}

export function clearTimers(): void {
  queue = [];
  loadTimers = 0;
}

function bookTurn(): void {
  if (isTurnBooked || queue.length === 0) return;
  isTurnBooked = true;
  setImmediate(takeTurn);
}

function takeTurn(): void {
  isTurnBooked = false;
  const entry = isHeld ? undefined : queue.shift();
  if (!entry || !step) return;
  bookTurn();
  const { run, origin } = entry;
  if (!run || isMuted(origin, step)) return;

  time = Math.max(entry.due, time + (entry.due < time ? 0 : TURN_MS));
  if (time - stepBegan > step.waitMs) step.onOverdue();
  skippedMs += Math.max(0, Math.ceil(entry.earliest - now()));
  running = origin;
  step.onTurn();
  run();
}

function isMuted({ loadTimer }: Origin, { muted, isLoad }: Step): boolean {
  return !isLoad && loadTimer !== undefined && (muted.includes(loadTimer) || muted.length > MUTED_ONE_BY_ONE);
}
