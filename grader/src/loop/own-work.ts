import { join } from "node:path";
import type { ExerciseName } from "../course/course.js";
import type { Marker } from "../marking/marker.js";
import { InputError } from "../shared/errors.js";
import { readSubmission } from "../submission/find-submissions.js";
import { type Submission, Unmarkable } from "../submission/submission.js";

/** The work in the course's own exercises/ folder. */
export async function readOwnWork(
  courseRoot: string,
  names: readonly ExerciseName[],
  marker: Marker,
): Promise<Submission> {
  const exercises = names.map((name) => marker.exercise(name));
  try {
    return await readSubmission("you", join(courseRoot, "exercises"), exercises);
  } catch (error) {
    throw error instanceof Unmarkable ? new InputError(error.message) : error;
  }
}
