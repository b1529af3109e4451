import { isHiddenFile } from "../model/course.js";
import {
  type Job,
  type JobDataFile,
  type JobExercise,
  type JobSuite,
  tracedCpuMs,
} from "../model/runner-protocol.js";
import { resetClock } from "./clock.js";
import { areFaultsSecret } from "./fault-secrecy.js";
import { beginStep, checkBeforeTimer } from "./limits.js";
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
  readonly verdicts = new Verdicts();

  constructor(
    readonly job: Job,
    readonly suite: JobSuite,
  ) {
    this.exercise = job.exercises[suite.exercise] as JobExercise;
    const data = Object.entries(this.exercise.data);
    this.data = Object.fromEntries(data.filter(([path]) => isHiddenFile(suite.path) || !isHiddenFile(path)));
    this.environment = platform.openEnvironment(this.data);
    forgetTimers();
    resetClock(suite.muted, checkBeforeTimer);
    this.begin("load", []);
  }

  isWanted(test: number): boolean {
    const { skip, only } = this.suite;
    return !skip.includes(test) && (only?.includes(test) ?? true);
  }

  /** A test's own timeout takes the place of the exercise's time limit. */
  begin(kind: StepKind, tests: readonly number[], ownTimeoutMs = 0): void {
    const { isTraced, outputCharacters } = this.job;
    const isOwn = !isTraced && ownTimeoutMs > 0 && Number.isFinite(ownTimeoutMs);
    const usualMs = isTraced ? tracedCpuMs(this.suite.cpuMs) : this.suite.cpuMs;
    const allowance = {
      cpuMs: isOwn ? ownTimeoutMs : usualMs,
      isOwn,
      isShared: areFaultsSecret && !isTraced,
    };
    beginStep(new Step(kind, tests, outputCharacters), allowance);
  }
}
