import type { Syllabus } from "../syllabus.js";
import { type Folder, type Item, isFolder, itemsAt } from "../tree/tree.js";
import { isSourceName } from "./sources.js";

const TOOL_FOLDER = /^(tests?|__tests__|hidden|dist|build|out|coverage)$/i;
const BESIDE_EXERCISES = /^(solutions?|examples|grader|typegrade|stubs|vendor|docs)$/i;

/** True if the exercises' folders lie directly in it, or in its `exercises/`. */
export function holdsExercises(folder: Folder, syllabus: Syllabus): boolean {
  const homes = [folder, ...itemsAt(folder, "exercises").filter(isFolder)];
  return homes.some((home) =>
    home
      .list()
      .some(
        (item) =>
          isFolder(item) &&
          syllabus.keptAt(`${home.name}/${item.name}`).length > 0 &&
          item.list().some(looksLikeSource),
      ),
  );
}

/** What tells an exercise's folder from a wrapper that happens to have its name. */
export function looksLikeSource({ name }: Item): boolean {
  return /^src$/i.test(name) || isSourceName(name);
}

/** A TypeScript file that could be an answer or a part of one. */
export function isLooseSource({ kind, name }: Item): boolean {
  return (
    kind !== "folder" &&
    kind !== "outside" &&
    isSourceName(name) &&
    !/\.(test|test-d|spec|config)\.ts$/i.test(name)
  );
}

export function isToolFolder(item: Item): boolean {
  return isFolder(item) && TOOL_FOLDER.test(item.name);
}

/** A clone can carry the solutions, and the grader with its copies of the stubs. Neither is the student's. */
export function isCourseMaterial(item: Item, parent: Folder, isBesideExercises: boolean): boolean {
  const isClone =
    isBesideExercises || parent.list().some(({ name }) => /^(typegrade\.json|exercises)$/i.test(name));
  return isFolder(item) && isClone && (BESIDE_EXERCISES.test(item.name) || isToolFolder(item));
}
