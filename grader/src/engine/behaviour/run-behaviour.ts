import { type Exercise, isTestedByCourse } from "../../model/course.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { type Runner, withRunner } from "../host.js";
import { checkCourseIfInDoubt } from "./check-course.js";
import { jobExercise, type Program, programOf, suitesOf } from "./program.js";
import type { Interruption } from "./run-once.js";
import { runSuites } from "./run-suites.js";
import type { SuiteRun } from "./suite-run.js";
import { Tracing } from "./tracing.js";

/** All that was heard from one exercise's test files. */
export interface BehaviourRun extends Program {
  exercise: Exercise;
  answer: PreparedAnswer;
  suites: SuiteRun[];
  outputCharacters: number | undefined;
}

export interface BehaviourOptions {
  /** False if only the verdicts matter. Failures then have no line unless an error gives one. */
  explain?: boolean;
  /** In place of the usual limits. */
  outputCharacters?: number;
  testWaitMs?: number;
  /** This student's own, which is left open. Without it, one is opened for these tests. */
  runner?: Runner | undefined;
}

/** What all the runs of one student's code have in common. */
export interface TestSession {
  seed: number;
  runner: Runner | undefined;
}

/** Runs one submission's behaviour tests, for all its exercises, in a process of its own. */
export async function runBehaviour(
  answers: readonly PreparedAnswer[],
  seed: number,
  { explain = true, outputCharacters, testWaitMs, runner: lent }: BehaviourOptions = {},
): Promise<BehaviourRun[]> {
  const tested = answers.filter(({ exercise }) => exercise.checks.some(isTestedByCourse));
  const runs = tested.map((answer, index): BehaviourRun => {
    const { exercise } = answer;
    return { ...programOf(answer), exercise, answer, outputCharacters, suites: suitesOf(exercise, index) };
  });
  const suites = runs.flatMap((run) => run.suites);
  const settings = { seed, outputCharacters, testWaitMs };
  const work = { ...settings, exercises: runs.map((run) => jobExercise(run)) };

  async function runIn(runner: Runner): Promise<void> {
    const tracing = new Tracing(runner, settings, runs);
    async function onRunaway(runaway: Interruption): Promise<void> {
      await tracing.explainRunaway(runaway);
      const { run, verdict, tests, leftover } = runaway;
      if (verdict.pace === "endless" && verdict.place && tests && !leftover) {
        const ofExercise = runs[run.suite.exercise]?.suites ?? [];
        await tracing.failThoseStuckAt(verdict.place, ofExercise.slice(ofExercise.indexOf(run)));
      }
      // What a runaway has left in memory must not count against the next test.
      runner.close();
    }
    await runSuites(runner, work, suites, onRunaway);
    if (explain) await tracing.explainFailures(suites);
  }
  await (lent ? runIn(lent) : withRunner(runIn));
  if (explain) for (const run of runs) await checkCourseIfInDoubt(run.exercise, run.suites, run, seed);
  return runs;
}
