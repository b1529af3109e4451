import type { ExerciseResult } from "../model/exercise-result.js";
import { total } from "../model/points.js";
import type { GradedSubmission } from "../model/result.js";
import type { Submission } from "../model/submission.js";
import type { TestSession } from "./behaviour/run-behaviour.js";
import { host, type Runner, withRunner } from "./host.js";
import { type Marked, markWork, prepareWork } from "./mark-answers.js";
import type { LoadedExercise } from "./rubric/check.js";

export type Marks = Pick<GradedSubmission, "score" | "maxScore" | "exercises" | "notices">;

/**
 * The one engine behind every command: a submission's text goes in, and its marks come out.
 * With `findMends` off, no slip is looked for, and none is marked as mended.
 */
export async function checkSubmission(
  submission: Submission,
  exercises: readonly LoadedExercise[],
  seed: number,
  { findMends = true }: { findMends?: boolean | undefined } = {},
): Promise<Marks> {
  const answers = exercises.map((exercise) => ({
    exercise,
    handedIn: submission.answers.get(exercise.folder),
  }));
  const results: ExerciseResult[] = [];
  async function markAll(runner?: Runner): Promise<void> {
    for (const marked of await markWork(prepareWork(answers), seed, { runner })) {
      results.push(findMends ? await withAnyMend(marked, { seed, runner }) : marked.result);
    }
  }
  // Mends are tried where the student's code has run already, if that place can stay open.
  await (host().testsAtOnce > 1 ? withRunner(markAll) : markAll());
  return {
    score: total(results, "score"),
    maxScore: total(results, "maxScore"),
    exercises: results,
    notices: submission.notices,
  };
}

/** For right answers and stubs, the search is not even loaded. */
async function withAnyMend(marked: Marked, session: TestSession): Promise<ExerciseResult> {
  const { started, score, maxScore } = marked.result;
  if (!started || score === maxScore) return marked.result;
  const { findMend } = await import("./slips/find-mend.js");
  return findMend(marked, session);
}
