import { posix } from "node:path";
import { isCodeFile } from "../../model/code-files.js";
import { sourceFolderOf } from "../../model/course.js";
import { isCompanionFile } from "../../model/data-files.js";
import { editableNamed } from "../../model/project-files.js";
import type { ExercisePlace } from "../../model/submission.js";
import type { KnownExercises } from "../known-exercises.js";
import { type Folder, type Item, isFolder, isSameName, itemsAt } from "../tree/tree.js";
import { holdsProject } from "./project-copy.js";
import { withoutRename } from "./renamed.js";
import { isAlmostSourceName, isCourseOnly, isSourceName } from "./sources.js";

const TOOL_FOLDER = /^(tests?|__tests__|hidden|dist|build|out|coverage)$/i;
const TEST_FOLDER = /^(tests?|__tests__)$/i;
const BESIDE_EXERCISES = /^(solutions?|examples|grader|typegrade|stubs|vendor|docs)$/i;
const NO_ANSWER = /\.(test|test-d|spec|config)\.[cm]?[jt]sx?$/i;
const DOCUMENT =
  /\.(pdf|docx?|odt|rtf|pages|txt|html?|mht(ml)?|webarchive|png|jpe?g|heic|url|webloc|lnk|gdoc)$/i;
const NO_WORK = /^(readme|licen[cs]e|changelog)\b|\.d\.[cm]?ts$|\.map$/i;

/** True if the exercises' folders lie directly in it, or in its `exercises/`. */
export function holdsExercises(folder: Folder, known: KnownExercises): boolean {
  const isExercise = (home: Folder, item: Item): boolean =>
    isFolder(item) && known.keptAt(`${home.name}/${item.name}`).length > 0 && showsSource(item, known);
  const homes = [folder, ...itemsAt(folder, "exercises").filter(isFolder)];
  return homes.some((home) => home.list().some((item) => isExercise(home, item)));
}

/** What tells an exercise's folder from a wrapper that happens to have its name. */
export function showsSource(folder: Folder, { marked, projects }: KnownExercises): boolean {
  if (projects.some((project) => holdsProject(folder, project))) return true;
  const sourceFolders = ["src", ...marked.map(({ entry }) => sourceFolderOf(entry))];
  return folder
    .list()
    .some(({ name }) => isSourceName(name) || sourceFolders.some((each) => isSameName(each, name)));
}

export function marksOwnTests({ checks }: ExercisePlace): boolean {
  return checks.some(({ ownTests }) => ownTests);
}

export function isOwnTestName(name: string): boolean {
  return name.endsWith(".test.ts");
}

/** A TypeScript file that could be an answer or a part of one. */
export function isLooseSource({ kind, name }: Item): boolean {
  return (kind === "file" || kind === "special") && isSourceName(name) && !NO_ANSWER.test(name);
}

/** The same in TypeScript or JavaScript, for where the course is not known. */
export function isLooseCode({ kind, name }: Item): boolean {
  return (kind === "file" || kind === "special") && isCodeFile(name) && !NO_ANSWER.test(name);
}

/** As `isLooseSource`, and also of a file of the kind that students write in one of the marked projects. */
export function isLooseWork(item: Item, known: KnownExercises): boolean {
  const isOfProject = item.kind === "file" && isProjectSource(item.name, known) && !NO_ANSWER.test(item.name);
  return isOfProject || isLooseSource(item);
}

export function isProjectSource(path: string, { projects }: KnownExercises): boolean {
  const isOfKind = (editable: string): boolean =>
    isCodeFile(path)
      ? isCodeFile(editable) && !editable.endsWith(".ts")
      : isSameName(posix.basename(editable), posix.basename(withoutRename(path)));
  return projects.some(({ editable }) => editable.some(isOfKind));
}

export function isCompanion({ kind, name }: Item): boolean {
  return kind === "file" && isCompanionFile(name);
}

/** A file that is not read, and into which a student could have put their work: `kim.pdf`, `index.js`. */
export function isDocument({ kind, name }: Item): boolean {
  return kind === "file" && !isSourceName(name) && couldHoldAnswer(name);
}

/** True of source and documents, and not of tests, settings and data. */
export function couldHoldAnswer(name: string): boolean {
  const isReadable = isSourceName(name) || isAlmostSourceName(name) || DOCUMENT.test(name);
  return isReadable && !NO_ANSWER.test(name) && !NO_WORK.test(name);
}

/**
 * Leaves out what came from the course: an exercise's rubric and tests, and in a clone the solutions
 * and the grader with its copies of the stubs.
 */
export function studentsOwn(items: readonly Item[], is: { exercise: boolean; home: boolean }): Item[] {
  const isClone = is.home || items.some(({ name }) => /^(typegrade\.json|exercises)$/i.test(name));
  const isMaterial = ({ name }: Item): boolean => BESIDE_EXERCISES.test(name) || TOOL_FOLDER.test(name);
  return items.filter((item) => !(is.exercise && isCourseOnly(item)) && !(isClone && isMaterial(item)));
}

/** The loose files in a folder. Beside an entry, or in `src/`, its folders hold parts of that answer too. */
export function looseIn(name: string, items: readonly Item[], known: KnownExercises): Item[] {
  const files = items.filter((item) => isLooseWork(item, known));
  const isEntry = (file: Item): boolean =>
    /^index\b/i.test(file.name) || known.projects.some((project) => editableNamed(file.name, project));
  const hasParts = /^src$/i.test(name) ? files.length > 0 : files.some(isEntry);
  const isPart = (item: Item): boolean =>
    isFolder(item) &&
    !/^(src|exercises)$/i.test(item.name) &&
    !TOOL_FOLDER.test(item.name) &&
    !known.spokenOf(item.name);
  const isOwnTest = (item: Item): boolean =>
    isFolder(item) ? /^src$/i.test(name) && TEST_FOLDER.test(item.name) : isOwnTestName(item.name);
  const tests = files.length > 0 && known.marked.some(marksOwnTests) ? items.filter(isOwnTest) : [];
  const data = files.length > 0 ? items.filter((item) => isCompanion(item) && !files.includes(item)) : [];
  return [...files, ...data, ...tests, ...(hasParts ? items.filter(isPart) : [])];
}
