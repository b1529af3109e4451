import type { ExerciseResult } from "../../model/exercise-result.js";
import { total } from "../../model/points.js";
import type { GradedSubmission } from "../../model/result.js";
import type { Submission } from "../../model/submission.js";
import { hashOfSubmission } from "../../system/hash.js";

/** No exercise's marks depend on another's, so these may come from different runs. */
export function gradedSubmission(submission: Submission, exercises: ExerciseResult[]): GradedSubmission {
  return {
    id: submission.id,
    status: "graded",
    hash: hashOfSubmission(submission),
    score: total(exercises, "score"),
    maxScore: total(exercises, "maxScore"),
    exercises,
    notices: submission.notices,
  };
}
