import { realpathSync } from "node:fs";
import { basename } from "node:path";
import type { Exercise } from "../course/course.js";
import { readWork } from "../submission/answers/read-work.js";
import { NothingFound, reasonOf, type Submission } from "../submission/submission.js";
import { Syllabus } from "../submission/syllabus.js";
import { itemOnDisk } from "../submission/tree/disk.js";
import { folderOf } from "../submission/tree/tree.js";
import * as say from "../wording/platforms.js";

/**
 * Reads the work as `grade` reads one member of a class, so its folders are never taken for students.
 * Where there is none to mark, the student can mend that and hand in again, so the platform gets an
 * empty submission that carries the reason.
 */
export async function readCheckout(path: string, exercises: readonly Exercise[]): Promise<Submission> {
  const id = basename(path).normalize();
  const item = itemOnDisk(realpathSync(path), id);
  try {
    return await readWork(id, folderOf("", item ? [item] : []), new Syllabus(exercises));
  } catch (error) {
    const reason = error instanceof NothingFound ? say.noWork(exercises) : reasonOf(error);
    return { id, answers: new Map(), notices: [{ message: say.nothingMarked(reason) }] };
  }
}
