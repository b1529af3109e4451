import { isCodeFile } from "../../src/model/code-files.js";
import { COURSE_ONLY, type Exercise, sourceFolderOf } from "../../src/model/course.js";
import { isDataFile } from "../../src/model/data-files.js";
import type { TextFiles } from "../../src/model/text-files.js";

/** What the paths of a student's files begin with: `src/`, or nothing if they may lie anywhere. */
export function ownPrefix({ entry, project }: Exercise): string {
  const folder = sourceFolderOf(entry);
  return project || folder === "." ? "" : `${folder}/`;
}

/** Whether a file at this path would be marked as the student's. */
export function mayBeOwnFile(path: string, exercise: Exercise): boolean {
  if (exercise.project?.editable.includes(path)) return true;
  // At the top of a folder, such files are notes and tools' settings.
  const isSource = isCodeFile(path) || (isDataFile(path) && path.includes("/"));
  const isTucked = path.split("/").some((name) => name.startsWith(".") || name === "node_modules");
  const isTheCourses = COURSE_ONLY.test(path) || exercise.given.has(path) || exercise.testFiles.has(path);
  return path.startsWith(ownPrefix(exercise)) && isSource && !isTucked && !isTheCourses;
}

export function areSame(first: TextFiles, second: TextFiles): boolean {
  return first.size === second.size && [...first].every(([path, text]) => second.get(path) === text);
}
