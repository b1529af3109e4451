import type { Frame, JobExercise, Verdict } from "../../model/runner-protocol.js";
import { host } from "../host.js";
import { Attempt } from "./attempt.js";
import type { SuiteRun } from "./suite-run.js";

/** The process stops most runaways itself; from outside it gets this much longer first. */
const OUTSIDE_MARGIN = 1.5;
const SOONER_AFTER_A_KILL = 10;
/** The runner's own work, such as freezing a module, must never be taken for a runaway. */
const LEAST_MS = { atAKnownLine: 300, elsewhere: 1500, toStart: 30_000 };

/** Fills in the runs. Whenever a test takes its process down, a new one goes on from the next test. */
export async function runSuites(
  exercises: JobExercise[],
  runs: readonly SuiteRun[],
  seed: number,
): Promise<void> {
  const waiting = [...runs];
  const runaways = exercises.map((): Frame[] => []);
  const killedAt = exercises.map((): Frame[] => []);
  const muted = new Map<SuiteRun, number[]>();

  while (waiting[0]) {
    const attempt = new Attempt(waiting);
    const suites = waiting.map((run) => ({
      exercise: run.exercise,
      path: run.path,
      cpuMs: run.cpuMs,
      skip: [...run.verdicts.keys()],
      runaways: runaways[run.exercise] ?? [],
      muted: muted.get(run) ?? [],
    }));
    const ending = await host().runTests(
      { seed, exercises, suites },
      (message) => attempt.hear(message),
      () => silenceAllowed(attempt, waiting[0], killedAt),
    );

    const run = waiting[0];
    if (!run) return;
    let verdict = attempt.lastVerdict(ending);
    const { stoppedVerdict, leftover } = attempt;
    if (verdict.lastLine && verdict.stopped === "loop") {
      (stoppedVerdict ? runaways : killedAt)[run.exercise]?.push(verdict.lastLine);
    }

    // A test is blamed only for what it does itself, so where that is in doubt it gets a clean start.
    if (leftover) run.leftoverRunaway = verdict;
    if (leftover?.loadTimer !== undefined) {
      muted.set(run, [...(muted.get(run) ?? []), leftover.loadTimer]);
      continue;
    }
    const isShared = verdict.stopped !== "loop" && verdict.stopped !== "never-settles";
    if (!attempt.isFresh && (leftover || isShared)) continue;
    // It did need the muted timer after all.
    if (verdict.stopped === "never-settles" && muted.delete(run)) verdict = run.leftoverRunaway ?? verdict;

    if (blame(run, verdict, attempt.isLoaded)) waiting.shift();
  }
}

export function silenceAllowed(
  attempt: Attempt,
  run: SuiteRun | undefined,
  killedAt: readonly Frame[][],
): number {
  if (!run || !attempt.hasStarted) return LEAST_MS.toStart;
  const at = attempt.lastSeenAt;
  return killedAt[run.exercise]?.some(({ file, line }) => file === at?.file && line === at.line)
    ? Math.max(run.cpuMs / SOONER_AFTER_A_KILL, LEAST_MS.atAKnownLine)
    : Math.max(run.cpuMs * OUTSIDE_MARGIN, LEAST_MS.elsewhere);
}

/** Gives the verdict to whatever was running, and says whether that finishes the file. */
function blame(run: SuiteRun, verdict: Verdict, isLoaded: boolean): boolean {
  if (!isLoaded || !run.tests) {
    run.loadFailure = verdict;
    return true;
  }
  const left = [...run.tests.entries()].filter(([index]) => !run.verdicts.has(index));
  // Its check is lost, so the check's other tests need not run away one by one.
  const owner = left[0] && run.ownerOf(left[0][1]);
  for (const [index, titles] of left) if (run.ownerOf(titles) === owner) run.verdicts.set(index, verdict);
  return run.verdicts.size === run.tests.length;
}
