import { LIMITS, type Place, type Running, type StopReason } from "../model/runner-protocol.js";
import { leaveTimer, leftover, setDeadline } from "./clock.js";
import { describeError } from "./errors.js";
import { platform } from "./platform.js";
import { enterStep, type Step, step } from "./step.js";

// Time is processor time, so a busy machine changes nothing. It is measured here, whenever the student's
// code lets go. Code that never does is stopped by the grader, from outside.

/** Measuring memory takes a while, and a step that is quicker than this cannot have filled it. */
const CPU_MS_BETWEEN_MEMORY_CHECKS = 10;
const NEAR_LIMIT = 0.5;

export interface Allowance {
  cpuMs: number;
  /** Set if it is a test's own timeout, which the grader has to be told. */
  isOwn?: boolean;
  /** Set if what earlier steps have used counts too. */
  isShared?: boolean;
}

let allowance: Allowance = { cpuMs: Number.POSITIVE_INFINITY };
let cpuAtStart = 0;
let cpuAtMemoryCheck = 0;
let lastTold = "{}";

export function forgetLastJob(): void {
  allowance = { cpuMs: Number.POSITIVE_INFINITY };
  lastTold = "{}";
}

export function beginStep(next: Step, allowed: Allowance): void {
  const goesOn = allowed.isShared && allowance.isShared;
  if (!goesOn) cpuAtStart = cpuAtMemoryCheck = platform.cpuMs();
  allowance = allowed;
  enterStep(next);
  leaveTimer();
  tellWhatRuns();
}

/** For a test that sets its own timeout while it runs. */
export function changeAllowance(allowed: Allowance): void {
  allowance = allowed;
  tellWhatRuns();
}

/** For the runner's own work in the middle of a test. */
export function uncharged<T>(work: () => T): T {
  const cpuBefore = platform.cpuMs();
  const startBefore = cpuAtStart;
  try {
    return work();
  } finally {
    cpuAtStart = startBefore + platform.cpuMs() - cpuBefore;
  }
}

/** The share of its time that the step has used. */
export function timeUsed(): number {
  return (platform.cpuMs() - cpuAtStart) / allowance.cpuMs;
}

export function isOverMemory(): boolean {
  const cpuMs = platform.cpuMs();
  if (cpuMs - cpuAtMemoryCheck < CPU_MS_BETWEEN_MEMORY_CHECKS) return false;
  cpuAtMemoryCheck = cpuMs;
  return platform.memoryMb() > LIMITS.memoryMb;
}

/** Fails a step that has come to its end too late. Says whether it came near that. */
export function finishStep(): { isNearLimit: boolean } {
  if (isOverMemory()) stop("memory");
  const used = timeUsed();
  if (used > 1 && !step.stopped) {
    step.stopped = "time";
    step.pace = "slow";
  }
  return { isNearLimit: used > NEAR_LIMIT };
}

export function checkBeforeTimer(): void {
  if (isOverMemory()) stop("memory");
  if (timeUsed() > 1 && !step.stopped) stop("time");
  tellWhatRuns();
}

/** So that the grader blames the right code if it has to end the process. */
export function tellWhatRuns(place?: Place): void {
  const running = whatRuns(place);
  const told = JSON.stringify(running);
  if (told !== lastTold) platform.send({ kind: "running", ...running });
  lastTold = told;
}

function whatRuns(place?: Place): Running {
  return {
    tests: step.kind === "after" ? step.tests : undefined,
    cpuMs: allowance.isOwn ? allowance.cpuMs : undefined,
    leftover: leftover(),
    place,
  };
}

/** Ends the process. If the student's code is the caller, the stack has its line. */
export function stop(reason: StopReason): never {
  step.stopped = reason;
  const error = reason === "disk" ? describeError(new Error()) : undefined;
  platform.send({ kind: "stopped", verdict: step.verdict(false, error), ...whatRuns() });
  return platform.end();
}

export const OVERDUE = "The time for waiting is up.";

/** Rejects if `work` waits for longer than `waitMs` on the runner's clock, or for what can never happen. */
export function waitingAtMost<T>(
  waitMs: number,
  work: () => T,
  onOverdue?: (error: Error) => void,
): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const cancel = setDeadline(waitMs, () => {
      const error = new Error(OVERDUE);
      step.waitMs = waitMs;
      onOverdue?.(error);
      reject(error);
    });
    (async () => work())().finally(cancel).then(resolve, reject);
  });
}
