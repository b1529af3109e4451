import { isCodeFile } from "../../model/code-files.js";
import { type Exercise, editableFiles, isTestedByCourse } from "../../model/course.js";
import type { Failure } from "../../model/failure.js";
import type { PreparedAnswer } from "./prepared-answer.js";

/** True if students write several files and only tests mark them, so that a fault in one need not cost the others. */
export function hasSeparateParts(exercise: Exercise): boolean {
  return editableFiles(exercise).filter(isCodeFile).length > 1 && exercise.checks.every(isTestedByCourse);
}

/** What runs in place of a part that has a syntax error. */
export const FAILS_TO_LOAD = "throw new Error();";

/** A failure that came from loading a broken part is that part's syntax error. */
export function asSyntaxError(failure: Failure | undefined, { broken }: PreparedAnswer): Failure | undefined {
  return broken.get(failure?.location?.file ?? "") ?? failure;
}
