import { join } from "node:path";
import type { Exercise } from "../course/course.js";
import { CourseError } from "../shared/errors.js";

// Rubrics import the checks, so the checks must not import the code that loads rubrics.
export function rubricMistake({ directory }: Exercise, problem: string): CourseError {
  return new CourseError(join(directory, "exercise.ts"), problem);
}
