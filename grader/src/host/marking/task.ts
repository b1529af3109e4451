import type { ExerciseName } from "../../model/course.js";
import { InputError, messageOf } from "../../model/errors.js";
import type { GradedSubmission } from "../../model/result.js";
import type { Submission } from "../../model/submission.js";
import type { Marker } from "./marker.js";

export interface Task {
  submission: Submission;
  exercises: readonly ExerciseName[];
  seed: number;
  /** Saves the search for mends, where nobody will read them. */
  findMends?: false;
}

/** Plain data, so that it can cross between processes. */
export type Reply = { result: GradedSubmission } | { courseMistake: string } | { graderFailure: string };

export async function perform(
  { submission, exercises, seed, ...options }: Task,
  marker: Marker,
): Promise<Reply> {
  try {
    const marking = marker.mark(submission, exercises, seed, options);
    marker.prepare();
    return { result: await marking };
  } catch (error) {
    return error instanceof InputError
      ? { courseMistake: error.message }
      : { graderFailure: messageOf(error) };
  }
}
