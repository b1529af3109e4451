import { join } from "node:path";
import type { Marker } from "../host/marking/marker.js";
import { readSubmission } from "../intake/read-submission.js";
import type { Course, ExerciseName } from "../model/course.js";
import { InputError } from "../model/errors.js";
import type { GradedSubmission } from "../model/result.js";
import { type Submission, Unmarkable } from "../model/submission.js";
import type { Invocation } from "../terminal/student-view.js";
import { damageNotices, explainingDamage } from "./handout-damage.js";

/** Marks the student's own work, and explains any damage to a handout's tests. */
export function markOwnWork(
  course: Course,
  names: readonly ExerciseName[],
  marker: Marker,
  invocation: Invocation,
): Promise<{ work: Submission; marked: GradedSubmission }> {
  const { root, seed } = course;
  marker.startPractice();
  return explainingDamage(root, names, invocation, async (damage) => {
    const work = await readOwnWork(course, names, marker);
    const marked = await marker.mark(work, names, seed);
    const notices = [...damageNotices(root, damage, invocation), ...marked.notices];
    return { work, marked: { ...marked, notices } };
  });
}

/** The work in the course's own exercises/ folder. */
export async function readOwnWork(
  course: Course,
  names: readonly ExerciseName[],
  marker: Marker,
): Promise<Submission> {
  const exercises = names.map((name) => marker.exercise(name));
  try {
    return await readSubmission("you", join(course.root, "exercises"), exercises, course.exercises);
  } catch (error) {
    throw error instanceof Unmarkable ? new InputError(error.message) : error;
  }
}
