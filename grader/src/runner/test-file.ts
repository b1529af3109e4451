import { isHiddenFile } from "../model/course.js";
import {
  type Job,
  type JobDataFile,
  type JobExercise,
  type JobSuite,
  tracedCpuMs,
} from "../model/runner-protocol.js";
import { PLAIN_SETUP, type TestSetup } from "../model/test-setup.js";
import { resetClock } from "./clock.js";
import { Compartments } from "./compartments.js";
import { resetFakeTimers } from "./fake-timers.js";
import { areFaultsSecret } from "./fault-secrecy.js";
import { type Allowance, beginStep, checkBeforeTimer } from "./limits.js";
import { type Environment, platform } from "./platform.js";
import { Step, type StepKind } from "./step.js";
import { forgetTimers } from "./timers.js";
import { Verdicts } from "./verdicts.js";

/** One test file, with a fresh clock, disk and globals, whichever framework its tests are written for. */
export class TestFile {
  readonly exercise: JobExercise;
  /** Hidden data is there only for hidden tests. */
  readonly data: Record<string, JobDataFile>;
  readonly environment: Environment;
  readonly setup: TestSetup;
  readonly compartments: Compartments;
  readonly verdicts = new Verdicts();

  constructor(
    readonly job: Job,
    readonly suite: JobSuite,
  ) {
    this.exercise = job.exercises[suite.exercise] as JobExercise;
    const data = Object.entries(this.exercise.data);
    this.data = Object.fromEntries(data.filter(([path]) => isHiddenFile(suite.path) || !isHiddenFile(path)));
    this.environment = platform.openEnvironment(this.data);
    this.setup = this.exercise.setup ?? PLAIN_SETUP;
    this.compartments = new Compartments(this.environment, Object.values(this.exercise.modules), this.setup);
    resetFakeTimers(this.compartments.globalsOf("tests"));
    forgetTimers();
    resetClock(suite.muted, checkBeforeTimer);
    this.begin("load", []);
  }

  isWanted(test: number): boolean {
    const { skip, only } = this.suite;
    return !skip.includes(test) && (only?.includes(test) ?? true);
  }

  isLeftOut(titles: readonly string[]): boolean {
    return this.setup.leftOut.includes(titles.join(" > "));
  }

  /** A test's own timeout takes the place of the exercise's time limit. */
  begin(kind: StepKind, tests: readonly number[], ownTimeoutMs = 0): void {
    beginStep(new Step(kind, tests, this.job.outputCharacters), this.allowance(ownTimeoutMs));
  }

  allowance(ownTimeoutMs: number): Allowance {
    const { isTraced } = this.job;
    const isOwn = !isTraced && ownTimeoutMs > 0 && Number.isFinite(ownTimeoutMs);
    const usualMs = isTraced ? tracedCpuMs(this.suite.cpuMs) : this.suite.cpuMs;
    return { cpuMs: isOwn ? ownTimeoutMs : usualMs, isOwn, isShared: areFaultsSecret && !isTraced };
  }
}
