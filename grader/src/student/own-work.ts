import { join } from "node:path";
import type { Marker } from "../host/marking/marker.js";
import { readSubmission } from "../intake/read-submission.js";
import type { ExerciseName } from "../model/course.js";
import { InputError } from "../model/errors.js";
import { type Submission, Unmarkable } from "../model/submission.js";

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
