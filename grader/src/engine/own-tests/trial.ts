import type { CompilerOptions } from "../../model/compiler-options.js";
import type { JobSettings, Verdict } from "../../model/runner-protocol.js";
import type { TextFiles } from "../../model/text-files.js";
import { byPath, jobExercise, type Program } from "../behaviour/program.js";
import { runOnce } from "../behaviour/run-once.js";
import { newSuiteRun, type SuiteRun } from "../behaviour/suite-run.js";
import { Tracing } from "../behaviour/tracing.js";
import { withRunner } from "../host.js";
import { compileSecretly } from "./hide-given-source.js";

/** The student's side of a trial. It is the same for the right code and for every fault. */
export interface TestSetup extends Program {
  options: CompilerOptions;
  /** The test files, each with its tests that are set aside. */
  suites: ReadonlyMap<string, readonly number[]>;
  /** For all the tests together. */
  cpuMs: number;
}

/** A test that failed or, with no `test`, a file that did not load. */
export interface FailedTest {
  path: string;
  test?: { index: number; titles: readonly string[] };
  verdict: Verdict;
}

export interface Trial {
  suites: SuiteRun[];
  failedTests: FailedTest[];
}

/**
 * Runs the student's tests on one version of the given files. Each trial has a process of its own, since
 * tests can leave marks on vitest itself. It ends at the first runaway. `explain` finds the lines to show.
 */
export function runTrial(setup: TestSetup, given: TextFiles, { explain = false } = {}): Promise<Trial> {
  const program = programWith(given, setup);
  const suites = newRuns(setup, 0);
  const settings = settingsFor(given);

  return withRunner(async (runner) => {
    const runaway = await runOnce(runner, { ...settings, exercises: [jobExercise(program)] }, suites);
    const tracing = explain ? new Tracing(runner, settings, [program]) : undefined;
    if (runaway) {
      const { run, verdict, tests = [] } = runaway;
      if (tests.length === 0) run.loadFailure = verdict;
      for (const test of tests) run.verdicts.set(test, verdict);
      await tracing?.explainRunaway(runaway);
    } else await tracing?.explainFailures(suites);
    return trialOf(suites);
  });
}

export function programWith(given: TextFiles, setup: TestSetup): Program {
  return { ...setup, modules: byPath([...setup.modules.values(), ...compileSecretly(given, setup.options)]) };
}

/** `exercise` is the place of the program in its job. */
export function newRuns({ suites, cpuMs }: TestSetup, exercise: number): SuiteRun[] {
  return [...suites].map(([path, skip]) => newSuiteRun({ exercise, path, cpuMs, skip: [...skip] }));
}

export function settingsFor(given: TextFiles): JobSettings {
  return { seed: 0, secretFiles: [...given.keys()] };
}

export function trialOf(suites: SuiteRun[]): Trial {
  return { suites, failedTests: suites.flatMap(failedTestsIn) };
}

export function passedIn({ suites }: Trial): number {
  return suites.flatMap(({ verdicts }) => [...verdicts.values()]).filter(({ passed }) => passed).length;
}

/** Stock vitest also fails a run for an error that no test was waiting for. */
export function isRed(trial: Trial, baseline: Trial): boolean {
  return trial.failedTests.length > 0 || (hasStrays(trial) && !hasStrays(baseline));
}

function hasStrays({ suites }: Trial): boolean {
  return suites.some(({ strays }) => strays.length > 0);
}

function failedTestsIn({ suite: { path }, tests = [], verdicts, loadFailure }: SuiteRun): FailedTest[] {
  if (loadFailure) return [{ path, verdict: loadFailure }];
  const failed = [...verdicts].filter(([, { passed }]) => !passed);
  // The tests share their time, so those after the one that used it up are not at fault.
  const last = failed.findIndex(([, { stopped }]) => stopped === "time");
  return failed
    .slice(0, last < 0 ? undefined : last + 1)
    .map(([index, verdict]) => ({ path, test: { index, titles: tests[index] ?? [] }, verdict }));
}
