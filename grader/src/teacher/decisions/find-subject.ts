import { squashed } from "../../intake/roster/cells.js";
import type { DecisionCells } from "../../model/decision-row.js";
import { InputError } from "../../model/errors.js";
import { nearest } from "../../model/nearest.js";
import { total } from "../../model/points.js";
import type { Results } from "../../model/result.js";
import { rowProblems } from "../../wording/decisions.js";
import type { Subject } from "./decision.js";

type Exercise = Results["course"]["exercises"][number];

/** Every graded submission has every check, and the results list them nowhere else. */
export function checksIn({ submissions }: Results): Required<Subject>[] {
  const anyGraded = submissions.find(({ status }) => status === "graded");
  return (anyGraded?.exercises ?? []).flatMap(({ id: exercise, checks }) =>
    checks.map(({ id, title, maxScore }) => ({ exercise, check: id, title, maxScore })),
  );
}

/** For the `Exercise` and `Check` columns. Throws an InputError that says why they fit nothing, or several. */
export function subjectFinder(results: Results): (cells: DecisionCells) => Subject {
  const { exercises } = results.course;
  const checks = checksIn(results);
  return ({ Exercise: typedExercise, Check: typedCheck }) => {
    const exercise = typedExercise === undefined ? undefined : findExercise(typedExercise, exercises);
    if (typedCheck !== undefined)
      return findCheck(
        typedCheck,
        checks.filter((each) => !exercise || each.exercise === exercise.id),
      );
    if (exercise) return { exercise: exercise.id, maxScore: exercise.maxScore };
    return { maxScore: total(exercises, "maxScore") };
  };
}

function findExercise(typed: string, exercises: readonly Exercise[]): Exercise {
  const name = squashed(typed.replace(/^exercises[\\/]/i, ""));
  const found =
    exercises.find(({ id, folder }) => id === typed || folder === typed) ??
    exercises.find(({ id, folder }) => [id, folder].map(squashed).includes(name)) ??
    exercises.find(({ folder }) => /^\d+$/.test(name) && Number(name) === Number.parseInt(folder, 10)) ??
    exercises.find(({ title }) => squashed(title) === name);
  if (found) return found;
  const names = exercises.flatMap(({ id, folder }) => [id, folder]);
  throw new InputError(rowProblems.noExercise(typed, nearest(typed, names)));
}

function findCheck(typed: string, checks: readonly Required<Subject>[]): Subject {
  const namesOf = ({ check, title }: Required<Subject>): string[] => [
    title,
    check,
    check.replace(/^.*?\//, ""),
  ];
  const exact = checks.filter(({ check, title }) => check === typed || title === typed);
  const found =
    exact.length > 0 ? exact : checks.filter((each) => namesOf(each).map(squashed).includes(squashed(typed)));
  if (found.length > 1)
    throw new InputError(
      rowProblems.severalChecks(
        typed,
        found.map((each) => `${each.exercise} ${each.check}`),
      ),
    );
  if (found[0]) return found[0];
  throw new InputError(rowProblems.noCheck(typed, nearest(typed, checks.flatMap(namesOf))));
}
