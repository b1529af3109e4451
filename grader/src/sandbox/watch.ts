import { send } from "./channel.js";
import { type JobSuite, LIMITS, type StopReason } from "./protocol.js";
import { startTrace, trace } from "./trace.js";

// Stops runaway code from inside, where its line is known. Time is processor time, so a busy machine
// changes nothing. What this cannot see, the grader stops from outside.

const STEPS_BETWEEN_LOOKS = 64;
const MS_BETWEEN_LOOKS = 10;
const BEAT_MS = 50;
/** Waiting is counted in timer beats: a stalled machine misses beats, and so adds no time. */
const WAITING_MS = 5000;
const SOONER_AFTER_A_RUNAWAY = 20;

let suite: Pick<JobSuite, "cpuMs" | "runaways"> = { cpuMs: Number.POSITIVE_INFINITY, runaways: [] };
let cpuAtStart = process.cpuUsage();
let beats = 0;
let steps = 0;
let nextLook = 0;

export function startWatching(): void {
  setInterval(() => {
    if (++beats * BEAT_MS > Math.max(WAITING_MS, suite.cpuMs)) stop("never-settles");
    look();
  }, BEAT_MS).unref();
}

/** Gives the next test, or the loading of a file, its own allowance and trace. */
export function beginStep(current: JobSuite): void {
  suite = current;
  cpuAtStart = process.cpuUsage();
  beats = 0;
  startTrace();
}

export function stop(reason: StopReason): never {
  const lastLine = reason === "never-settles" ? trace.lastLine : (trace.lastLoop ?? trace.lastLine);
  send({ kind: "stopped", verdict: trace.verdict({ passed: false, stopped: reason, lastLine }) });
  process.exit(0);
}

/** What a compiled module calls as it enters a function, goes round a loop, and returns. */
export function watchFor(file: string): object {
  return harden({
    call(line: number): void {
      trace.file = file;
      trace.line = line;
      step();
    },
    loop(line: number): void {
      trace.loopFile = file;
      trace.loopLine = line;
      step();
    },
    result<T>(line: number, value: T): T {
      trace.file = file;
      trace.line = line;
      return value;
    },
  });
}

function step(): void {
  if (++steps % STEPS_BETWEEN_LOOKS === 0 && performance.now() > nextLook) look();
}

function look(): void {
  nextLook = performance.now() + MS_BETWEEN_LOOKS;
  if (process.memoryUsage.rss() > LIMITS.memoryMb * 1024 * 1024) stop("memory");
  const { user, system } = process.cpuUsage(cpuAtStart);
  const place = trace.lastLoop ?? trace.lastLine;
  const isKnown = suite.runaways.some(({ file, line }) => file === place?.file && line === place.line);
  if ((user + system) / 1000 > suite.cpuMs / (isKnown ? SOONER_AFTER_A_RUNAWAY : 1)) stop("loop");
}
