import type { Exercise } from "../../model/course.js";
import { inLanes } from "../../model/in-lanes.js";
import { host } from "../host.js";
import { tryInOneProcess } from "./practice-trials.js";
import { type FailedTest, isRed, passedIn, runTrial, type TestSetup, type Trial } from "./trial.js";

/** Setting a test aside can fail one that leant on it, and a runaway keeps the later ones from running. */
const ROUNDS = 5;
/** So that tests which only just fit on the right code cannot run out of time on a fault by luck. */
const TIME_ON_A_FAULT = 3;

export interface Findings {
  /** On the right code. These tests were set aside. */
  failedTests: FailedTest[];
  /** The last trial on the right code. */
  baseline: Trial;
  /** False if the tests that were left did not pass twice running. Then nothing counts as caught. */
  isSteady: boolean;
  /** The titles of the faults. */
  caught: Set<string>;
}

export async function tryFaults(all: TestSetup, exercise: Exercise): Promise<Findings> {
  const atOnce = await tryInOneProcess(all, exercise);
  if (atOnce) return { failedTests: [], isSteady: true, ...atOnce };

  const failedTests: FailedTest[] = [];
  let setup = all;
  let baseline = await runTrial(setup, exercise.given, { explain: true });
  for (let round = 1; baseline.failedTests.length > 0; round++) {
    failedTests.push(...baseline.failedTests);
    const isNothingLeft =
      passedIn(baseline) === 0 && !baseline.failedTests.some(({ verdict }) => verdict.stopped);
    if (isNothingLeft) break;
    if (round === ROUNDS) return { failedTests, baseline, isSteady: false, caught: new Set() };
    setup = without(baseline.failedTests, setup);
    baseline = await runTrial(setup, exercise.given);
  }
  if (passedIn(baseline) === 0) return { failedTests, baseline, isSteady: true, caught: new Set() };

  const withTheRest = failedTests.length > 0 && (await tryInOneProcess(setup, exercise));
  if (withTheRest) return { failedTests, baseline, isSteady: true, caught: withTheRest.caught };

  const roomy = { ...setup, cpuMs: setup.cpuMs * TIME_ON_A_FAULT };
  const titles = exercise.checks.map(({ title }) => title).filter((title) => exercise.faults.has(title));
  const versions = [exercise.given, ...titles.flatMap((title) => exercise.faults.get(title)?.given ?? [])];
  const [isFlaky, ...results] = await inLanes(versions, host().testsAtOnce, async (given) =>
    isRed(await runTrial(roomy, given), baseline),
  );
  const caught = new Set(isFlaky ? [] : titles.filter((_, index) => results[index]));
  return { failedTests, baseline, isSteady: !isFlaky, caught };
}

function without(failedTests: readonly FailedTest[], setup: TestSetup): TestSetup {
  const suites = new Map(setup.suites);
  for (const { path, test } of failedTests) {
    if (test) suites.set(path, [...(suites.get(path) ?? []), test.index]);
    else suites.delete(path);
  }
  return { ...setup, suites };
}
