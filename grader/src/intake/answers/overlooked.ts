import { isJavaScriptFile } from "../../model/code-files.js";
import type { Notice } from "../../model/notice.js";
import { isEditable } from "../../model/project-files.js";
import { fileAt } from "../../model/resolve-import.js";
import type { ExercisePlace, OtherVersion } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import { IN_JAVASCRIPT, OVERLOOKED } from "../../wording/intake-doubts.js";
import type { KnownExercises } from "../known-exercises.js";
import { isSameName } from "../tree/tree.js";
import type { Candidate } from "./in-place.js";
import { couldHoldAnswer } from "./recognise.js";
import { shownPath } from "./versions.js";

/** If the entry is absent or untouched while other files might be the work, the teacher must hear of the 0. */
export function overlooked(
  answer: Candidate | undefined,
  others: { versions: readonly OtherVersion[]; documents: readonly string[] },
  exercise: ExercisePlace,
  known: KnownExercises,
): Notice[] {
  const { entry, folder, project } = exercise;
  const standIn = answer && !isJavaScriptFile(entry) && fileAt(entry, [...answer.files.keys()]);
  if (standIn && isJavaScriptFile(standIn)) {
    const message = say.markedAsJavaScript(`${folder}/${entry}`, shownPath(answer, standIn, exercise));
    return [{ message, doubt: IN_JAVASCRIPT }];
  }

  const stub = known.stubOf(exercise);
  const isExpected = (path: string): boolean =>
    isSameName(path, entry) || stub.has(path) || (project !== undefined && isEditable(path, project));
  const expected = new Map([...(answer?.files ?? [])].filter(([path]) => isExpected(path)));
  if (!known.isUntouched(expected, exercise)) return [];

  const all = answer ? [...answer.files.keys(), ...(answer.otherSources?.keys() ?? [])] : [];
  // A starter may come with pages and texts of its own.
  const beside = project ? all.filter((path) => /\.[cm]?[jt]sx?\b/i.test(path)) : all;
  const suspects = new Set([
    ...beside
      .filter((path) => !isExpected(path) && !exercise.given.has(path) && couldHoldAnswer(path))
      .map((path) => shownPath(answer as Candidate, path, exercise)),
    ...others.versions.map(({ path }) => path),
    ...others.documents,
  ]);
  return suspects.size > 0
    ? [{ message: say.overlooked(`${folder}/${entry}`, [...suspects]), doubt: OVERLOOKED }]
    : [];
}
