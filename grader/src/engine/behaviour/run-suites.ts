import type { Runner } from "../host.js";
import { type Interruption, runOnce, type Work } from "./run-once.js";
import { failWithTheirChecks, type SuiteRun, wantedTests } from "./suite-run.js";

/** Is told of each runaway that has been put down to someone, before the tests go on. It may add to the verdict. */
export type OnRunaway = (runaway: Interruption) => Promise<void>;

/** Fills in the runs. Whenever a test takes its process down, a new one goes on without that test. */
export async function runSuites(
  runner: Runner,
  work: Work,
  runs: readonly SuiteRun[],
  onRunaway?: OnRunaway,
): Promise<void> {
  let waiting = runs;
  while (waiting.length > 0) {
    const interruption = await runOnce(runner, work, waiting);
    if (!interruption) break;
    const { run } = interruption;
    const isFileDone = await blame(interruption, onRunaway);
    waiting = waiting.slice(waiting.indexOf(run) + (isFileDone ? 1 : 0));
  }
  for (const run of runs) blameSilencedTimers(run);
}

/** A test is blamed only for what it does itself, so where that is in doubt it gets a clean start. */
async function blame(interruption: Interruption, onRunaway: OnRunaway | undefined): Promise<boolean> {
  const { run, verdict, tests, leftover, isFirst } = interruption;
  const isOfTheWholeProcess = verdict.stopped !== "time" && verdict.stopped !== "never-settles";
  const isInnocent = leftover !== undefined && (leftover.loadTimer !== undefined || !isFirst);
  const needsCleanStart = isInnocent || (isOfTheWholeProcess && !isFirst);

  if (isInnocent) {
    run.leftoverRunaway = verdict;
    await onRunaway?.(interruption);
  }
  if (leftover?.loadTimer !== undefined) {
    run.suite.muted.push(leftover.loadTimer);
    return false;
  }
  if (needsCleanStart) {
    const finished = [...run.verdicts.keys()].filter((test) => !tests?.includes(test));
    run.suite.skip.push(...finished);
    return false;
  }

  if (tests) failWithTheirChecks(run, tests, verdict);
  else run.loadFailure ??= verdict;
  await onRunaway?.({ ...interruption, leftover: undefined });
  // The tests that have passed run again, since later ones may lean on what they did.
  return !tests?.length || wantedTests(run).every((test) => run.verdicts.has(test));
}

/** A test that then waited in vain did need the timer that ran away. */
function blameSilencedTimers({ suite, verdicts, leftoverRunaway }: SuiteRun): void {
  if (!leftoverRunaway || suite.muted.length === 0) return;
  for (const [test, { stopped }] of verdicts)
    if (stopped === "never-settles") verdicts.set(test, leftoverRunaway);
}
