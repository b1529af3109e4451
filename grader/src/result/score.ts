import { type Failure, isAbsence } from "../checks/failure.js";
import type { CourseCheck, Exercise } from "../course/course.js";
import { waitingOn } from "../wording/answer.js";
import { type CheckResult, type ExerciseResult, type Notice, total } from "./result.js";

/** Every check of an exercise, with its failure or `undefined` for a pass. */
export type Outcomes = ReadonlyMap<CourseCheck, Failure | undefined>;

/** Applies prerequisites, and reports each cause once: later checks with that cause wait on the first. */
export function scoreExercise(
  exercise: Exercise,
  outcomes: Outcomes,
  notices: Notice[],
): Omit<ExerciseResult, "sources"> {
  const results = new Map<CourseCheck, CheckResult>();
  const reported = new Map<string, CourseCheck>();
  const isPassed = (check: CourseCheck): boolean => results.get(check)?.status === "passed";

  function score(check: CourseCheck, prerequisite: CourseCheck | undefined): void {
    if (!outcomes.has(check)) throw new Error(`The check ${check.id} was never run.`);
    const failure = outcomes.get(check);
    const twin = failure?.cause === undefined ? undefined : reported.get(failure.cause);
    // What students see of the public checks must not depend on the hidden ones.
    const blocker = prerequisite ?? (twin?.hidden && !check.hidden ? undefined : twin);
    if (blocker) {
      const rootId = results.get(blocker)?.waitingOn ?? blocker.id;
      results.set(check, skipped(check, exercise.checks.find(({ id }) => id === rootId) ?? blocker));
      return;
    }
    results.set(
      check,
      failure ? failed(check, failure) : { ...heading(check), status: "passed", score: check.points },
    );
    for (const cause of [failure?.cause ?? [], failure?.explains ?? []].flat()) {
      if (!reported.has(cause) || (reported.get(cause)?.hidden && !check.hidden)) reported.set(cause, check);
    }
  }

  const solid = exercise.checks.filter((check) => !check.passesByAbsence);
  const hasSubstance = solid.some(
    (check) => !check.hidden && check.needs.length === 0 && !outcomes.get(check),
  );
  const order = hasSubstance
    ? exercise.checks
    : [...solid, ...exercise.checks.filter((check) => check.passesByAbsence)];
  for (const check of order) {
    const unmet = exercise.checks.find((other) => check.needs.includes(other.title) && !isPassed(other));
    score(check, unmet ?? (check.passesByAbsence && !hasSubstance ? solid[0] : undefined));
  }

  const checks = exercise.checks.map((check) => results.get(check) as CheckResult);
  const { id, folder, title, withheld } = exercise;
  return {
    ...{ id, folder, title },
    score: total(checks, "score"),
    maxScore: total(checks, "maxScore"),
    started: solid.some((check) => !isAbsence(outcomes.get(check))),
    checks,
    ...(withheld.length > 0 && { withheld: { checks: withheld.length, points: total(withheld, "points") } }),
    notices,
  };
}

function heading({ id, title, hidden, layer, points }: CourseCheck): CheckResult {
  return { id, title, hidden, layer, status: "failed", score: 0, maxScore: points };
}

function skipped(check: CourseCheck, blocker: CourseCheck): CheckResult {
  return { ...heading(check), status: "skipped", message: waitingOn(blocker.title), waitingOn: blocker.id };
}

function failed(
  check: CourseCheck,
  { timeout, cause: _cause, explains: _explains, ...shown }: Failure,
): CheckResult {
  return { ...heading(check), status: timeout ? "timeout" : "failed", ...shown, hint: check.hints[0] };
}
