import { type JobSuite, LIMITS, type StopReason } from "../model/runner-protocol.js";
import { send } from "./channel.js";
import { beginTiming, leftover } from "./clock.js";
import { isBlind, realNow } from "./fault-secrecy.js";
import { calls, forgetHotSpots, hotSpot, loops } from "./hot-spot.js";
import { startTrace, trace } from "./trace.js";

// Stops runaway code from inside, where its line is known. Time is processor time, so a busy machine
// changes nothing. What this cannot see, the grader stops from outside.

/** Reading the clock is slow, so it is read at every step only while each might be a huge one. */
const STEPS_WATCHED_CLOSELY = 512;
const STEPS_BETWEEN_LOOKS = 32;
const MS_BETWEEN_LOOKS = 10;
const CPU_MS_BETWEEN_SIGNS = 30;
const PATTERN_SIGNS = 50;
const SOONER_AFTER_A_RUNAWAY = 10;

let suite: Pick<JobSuite, "cpuMs" | "runaways"> = { cpuMs: Number.POSITIVE_INFINITY, runaways: [] };
let cpuAtStart = 0;
let steps = 0;
let nextLook = 0;
let nextSign = 0;
let patternSigns = 0;
/** Half-way to each limit the tallies start again, which leaves out the loops that have ended. */
let recounts: number[] = [];

/** Gives the next test, or the loading of a file, its own allowance and trace. */
export function beginStep(current: JobSuite, kind: "load" | "test", waitMs: number): void {
  suite = current;
  const spent = isBlind && cpuAtStart > 0 ? cpuMs() - cpuAtStart : 0;
  cpuAtStart = cpuMs() - spent;
  steps = patternSigns = 0;
  nextLook = realNow() + MS_BETWEEN_LOOKS;
  nextSign = spent + CPU_MS_BETWEEN_SIGNS;
  recounts = [suite.cpuMs / SOONER_AFTER_A_RUNAWAY / 2, suite.cpuMs / 2];
  forgetHotSpots();
  startTrace();
  const onOverdue = (): void => stop("never-settles");
  beginTiming({ isLoad: kind === "load", waitMs, muted: current.muted, onTurn: step, onOverdue });
}

/** For the runner's own work in the middle of a test. */
export function uncharged<T>(work: () => T): T {
  const before = cpuMs();
  const startBefore = cpuAtStart;
  try {
    return work();
  } finally {
    cpuAtStart = startBefore + cpuMs() - before;
  }
}

export function stop(reason: StopReason): never {
  const isWaiting = reason === "never-settles";
  const lastLine = isWaiting ? trace.lastLine : (hotSpot() ?? trace.lastLine);
  const verdict = trace.verdict({ passed: false, stopped: reason, lastLine, error: trace.stray });
  send({ kind: "stopped", verdict, leftover: isWaiting ? undefined : leftover() });
  process.exit(0);
}

/** What a compiled module calls as it goes; see instrument.ts. With no file, its lines are not noted. */
export function watchFor(file: string | undefined): object {
  const note = (line: number): void => {
    // A timer that has nothing to do with this test says nothing of why it fails.
    if (!file || leftover()) return;
    trace.file = file;
    trace.line = line;
  };
  return harden({
    call(line: number): void {
      note(line);
      if (file) calls.add(file, line);
      step();
    },
    loop(line: number): void {
      if (file) loops.add(file, line);
      step();
    },
    result<T>(line: number, value: T): T {
      note(line);
      return value;
    },
    /** A regular expression cannot be stopped from inside, so the grader is told the line beforehand. */
    pattern<T>(line: number, value: T): T {
      if (file && patternSigns++ < PATTERN_SIGNS)
        send({ kind: "alive", at: { file, line: Number(line) }, leftover: leftover() });
      return value;
    },
    typeOf(probe: () => string): string {
      try {
        return probe();
      } catch (error) {
        if (error instanceof ReferenceError) return "undefined";
        throw error;
      }
    },
  });
}

let isOptimising = false;

/** The process starts without V8's optimiser, which only a long test repays. */
function optimise(): void {
  if (!isOptimising) process.getBuiltinModule("v8").setFlagsFromString("--opt");
  isOptimising = true;
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function step(): void {
  const isDue = ++steps < STEPS_WATCHED_CLOSELY || steps % STEPS_BETWEEN_LOOKS === 0;
  if (isDue && realNow() > nextLook) look();
}

function look(): void {
  const { rss, arrayBuffers, heapUsed } = process.memoryUsage();
  if (Math.max(rss, arrayBuffers) > LIMITS.memoryMb * 1024 * 1024) stop("memory");
  const used = cpuMs() - cpuAtStart;
  const at = hotSpot();
  const isKnown = suite.runaways.some(({ file, line }) => file === at?.file && line === at.line);
  // A loop that fills the heap can run out of time first, on a machine that is slow to hand out memory.
  const isHoarding = heapUsed > (LIMITS.heapMb / 2) * 1024 * 1024;
  if (used > suite.cpuMs / (isKnown ? SOONER_AFTER_A_RUNAWAY : 1)) stop(isHoarding ? "memory" : "loop");
  if (used > nextSign) {
    optimise();
    nextSign = used + CPU_MS_BETWEEN_SIGNS;
    send({ kind: "alive", at, leftover: leftover() });
  }
  if (used > (recounts[0] ?? used)) {
    recounts.shift();
    forgetHotSpots();
  }
  nextLook = realNow() + MS_BETWEEN_LOOKS;
}
