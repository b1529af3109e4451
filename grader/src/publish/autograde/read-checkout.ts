import { realpathSync } from "node:fs";
import { basename } from "node:path";
import { readWork } from "../../intake/answers/read-work.js";
import { KnownExercises } from "../../intake/known-exercises.js";
import { itemOnDisk } from "../../intake/tree/disk.js";
import { folderOf } from "../../intake/tree/tree.js";
import type { Course, Exercise } from "../../model/course.js";
import { NothingFound, reasonOf, type Submission } from "../../model/submission.js";
import { isInside } from "../../system/paths.js";
import * as say from "../../wording/autograde.js";

/**
 * Reads the work as `grade` reads one member of a class, so its folders are never taken for students.
 * Where there is none to mark, the student can mend that and hand in again, so the platform gets an
 * empty submission that carries the reason.
 */
export async function readCheckout(
  path: string,
  exercises: readonly Exercise[],
  course: Course,
): Promise<Submission> {
  const id = basename(path).normalize();
  const real = realpathSync(path);
  const found = itemOnDisk(real, id);
  const known = new KnownExercises(exercises, course.exercises, isInside(realpathSync(course.root), real));
  try {
    return await readWork(id, folderOf("", found ? [found] : []), known);
  } catch (error) {
    const reason = error instanceof NothingFound ? say.noWork(exercises) : reasonOf(error);
    return { id, answers: new Map(), notices: [{ message: say.nothingMarked(reason) }] };
  }
}
