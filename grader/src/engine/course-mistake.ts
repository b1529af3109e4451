import type { Exercise } from "../model/course.js";
import { CourseError } from "../model/errors.js";

/** `place` is a file below the exercise's folder, with `:line` if that is known. */
export function courseMistake({ directory }: Exercise, place: string, problem: string): CourseError {
  // The engine cannot ask the system, so it follows the folder's own way of writing a path.
  const separator = directory.startsWith("/") ? "/" : "\\";
  return new CourseError([directory, ...place.split("/")].join(separator), problem);
}

export function rubricMistake(exercise: Exercise, problem: string): CourseError {
  return courseMistake(exercise, "exercise.ts", problem);
}
