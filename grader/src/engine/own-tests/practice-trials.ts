import type { Exercise } from "../../model/course.js";
import { randomFrom } from "../../model/random.js";
import { jobExercise } from "../behaviour/program.js";
import { runOnce } from "../behaviour/run-once.js";
import type { SuiteRun } from "../behaviour/suite-run.js";
import { host, withRunner } from "../host.js";
import {
  isRed,
  newRuns,
  passedIn,
  programWith,
  settingsFor,
  type TestSetup,
  type Trial,
  trialOf,
} from "./trial.js";

// A student who is practising waits on every save, so all their trials run in one process. Each has fresh
// globals and modules, but tests could count the trials by leaving marks on vitest itself. So the right code
// comes first, last and at places between that they cannot foresee, and must pass every time. Marks for the
// record never come from here.

/** The right code's place among the versions. The faults follow it. */
const RIGHT = 0;
const FAULTS_PER_CONTROL = 3;

/** Gives nothing unless this is practice and all goes plainly. Each trial then needs a process of its own. */
export async function tryInOneProcess(
  setup: TestSetup,
  { given, faults }: Exercise,
): Promise<{ baseline: Trial; caught: Set<string> } | undefined> {
  if (!host().isPractice) return undefined;
  const versions = [given, ...[...faults.values()].map((fault) => fault.given)];
  const exercises = versions.map((version) => jobExercise(programWith(version, setup)));
  const turns = orderOfTurns(faults.size, setup).map((version) => ({
    version,
    suites: newRuns(setup, version),
  }));
  const suites = turns.flatMap((turn) => turn.suites);
  const interruption = await withRunner((runner) =>
    runOnce(runner, { ...settingsFor(given), exercises }, suites),
  );
  // All the trials have shared one time limit.
  if (interruption || suites.some(isShortOfTime)) return undefined;

  const trialsOn = (version: number): Trial[] =>
    turns.filter((turn) => turn.version === version).map((turn) => trialOf(turn.suites));
  const [baseline] = trialsOn(RIGHT);
  if (!baseline || passedIn(baseline) === 0) return undefined;
  const isRedOn = (version: number): boolean => trialsOn(version).some((trial) => isRed(trial, baseline));
  if (isRedOn(RIGHT)) return undefined;
  return { baseline, caught: new Set([...faults.keys()].filter((_title, index) => isRedOn(index + 1))) };
}

/** Any change to the tests changes the order. */
function orderOfTurns(faultCount: number, { modules }: TestSetup): number[] {
  const faults = Array.from({ length: faultCount }, (_unused, index) => index + 1);
  const controls = Array.from({ length: Math.ceil(faultCount / FAULTS_PER_CONTROL) }, () => RIGHT);
  const random = randomFrom([...modules.values()].map(({ text }) => text).join(""));
  return [RIGHT, ...random.shuffled([...faults, ...controls]), RIGHT];
}

function isShortOfTime({ verdicts, loadFailure, isLoadNearLimit }: SuiteRun): boolean {
  const all = [...verdicts.values(), loadFailure];
  return (
    Boolean(isLoadNearLimit) || all.some((verdict) => verdict?.isNearLimit || verdict?.stopped === "time")
  );
}
