import { isCodeFile } from "../../model/code-files.js";
import { COURSE_ONLY, sourceFolderOf } from "../../model/course.js";
import { isToolSetting, liesAmongTests } from "../../model/project-files.js";
import type { Aliases } from "../../model/resolve-import.js";
import type { Assignment } from "./assignment.js";
import { snapshotsOf } from "./find-tests.js";

/** What each of an assignment's files is to the exercise. */
export interface SortedFiles {
  /** The tests' code and data, without the files that they were found from. */
  helpers: string[];
  editable: string[];
  given: string[];
  /** The solution's own helpers, which a student need not have. */
  solutionOnly: string[];
}

/** Follows imports and file names from the tests. A file is the students' to write if the solution changes it. */
export function sortFiles(
  assignment: Assignment,
  tests: readonly string[],
  loadedByPage: readonly string[],
  aliases: Aliases,
): SortedFiles {
  const usedBy = (path: string): string[] => [
    ...assignment.importedBy(path, aliases),
    ...assignment.namedBy(path).filter((each) => !isCodeFile(each) || assignment.isChanged(each)),
  ];
  const ofTests = new Set([...tests, ...filesFoundByPlace(assignment, tests)]);
  const ofAnswer = new Set(loadedByPage);
  for (const path of ofTests) {
    for (const used of usedBy(path)) (belongsToTests(used, assignment) ? ofTests : ofAnswer).add(used);
  }

  const askedFor = new Set(ofAnswer);
  for (const path of ofAnswer) {
    for (const used of usedBy(path).filter((each) => !tests.includes(each))) {
      ofAnswer.add(used);
      if (!assignment.isChanged(path)) askedFor.add(used);
    }
  }

  const readable = (paths: Set<string>): string[] =>
    [...paths].filter((path) => assignment.text(path) !== undefined);
  const changed = readable(ofAnswer).filter((path) => assignment.isChanged(path));
  const isStudents = (path: string): boolean => assignment.starter.has(path) || askedFor.has(path);
  return {
    helpers: readable(ofTests).filter((path) => !tests.includes(path) && !ofAnswer.has(path)),
    editable: changed.filter(isStudents),
    given: readable(ofAnswer).filter((path) => !changed.includes(path)),
    solutionOnly: changed.filter((path) => !isStudents(path)),
  };
}

/** The starter's other code. No test needs it, but a handout should have it, and `grade` must know it for no work. */
export function otherStarterFiles(
  { starter }: Assignment,
  { editable, given, suites }: SortedFiles & { suites: string[] },
): string[] {
  const homes = [".", ...editable.map(sourceFolderOf)];
  return starter.paths
    .filter((path) => homes.includes(sourceFolderOf(path)) && isCodeFile(path))
    .filter((path) => ![editable, given, suites].some((paths) => paths.includes(path)))
    .filter((path) => !liesAmongTests(path) && !isToolSetting(path) && !COURSE_ONLY.test(path))
    .filter((path) => !/(^|\/)solutions?\//i.test(path) && starter.text(path) !== undefined);
}

/** Snapshots and manual mocks, which nothing imports. */
function filesFoundByPlace({ paths }: Assignment, tests: readonly string[]): string[] {
  const snapshots = tests.map(snapshotsOf);
  return paths.filter((path) => snapshots.includes(path) || /(^|\/)__mocks__\//.test(path));
}

/** Data that only the tests name is theirs, unless students are to write it, as they may a page. */
function belongsToTests(path: string, assignment: Assignment): boolean {
  if (liesAmongTests(path)) return true;
  const isWrittenByStudents =
    assignment.isChanged(path) && (assignment.starter.has(path) || /\.(html?|css)$/i.test(path));
  return !isCodeFile(path) && !isWrittenByStudents;
}
