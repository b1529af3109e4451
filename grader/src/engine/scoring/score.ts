import type { CheckResult } from "../../model/check-result.js";
import type { CourseCheck, Exercise } from "../../model/course.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import { causes, type Failure, isAbsence } from "../../model/failure.js";
import type { Notice } from "../../model/notice.js";
import { total } from "../../model/points.js";
import { waitingOn } from "../../wording/answer.js";

/** Every check of an exercise, with its failure or `undefined` for a pass. */
export type Outcomes = ReadonlyMap<CourseCheck, Failure | undefined>;

/** For each check that is skipped, the check that it waits on. */
type Blockers = Map<CourseCheck, CourseCheck>;

/** Applies prerequisites, and reports each cause once: other checks with that cause wait on that report. */
export function scoreExercise(
  exercise: Exercise,
  outcomes: Outcomes,
  notices: Notice[],
): Omit<ExerciseResult, "sources"> {
  const unrun = exercise.checks.find((check) => !outcomes.has(check));
  if (unrun) throw new Error(`The check ${unrun.id} was never run.`);
  const blockers = unmetPrerequisites(exercise.checks, outcomes);
  addRepeatedCauses(blockers, exercise.checks, outcomes);

  const checks = exercise.checks.map((check): CheckResult => {
    const failure = outcomes.get(check);
    if (blockers.has(check)) return skipped(check, rootOf(check, blockers));
    return failure ? failed(check, failure) : { ...heading(check), status: "passed", score: check.points };
  });
  const { id, folder, title, withheld } = exercise;
  return {
    id,
    folder,
    title,
    score: total(checks, "score"),
    maxScore: total(checks, "maxScore"),
    started: exercise.checks.some((check) => !check.passesByAbsence && !isAbsence(outcomes.get(check))),
    checks,
    ...(withheld.length > 0 && { withheld: { checks: withheld.length, points: total(withheld, "points") } }),
    notices,
  };
}

/** The only part of scoring that takes points from a check that passed. */
function unmetPrerequisites(checks: readonly CourseCheck[], outcomes: Outcomes): Blockers {
  const blockers: Blockers = new Map();
  const solid = checks.filter((check) => !check.passesByAbsence);
  const hasSubstance = solid.some(
    (check) => !check.hidden && check.needs.length === 0 && !outcomes.get(check),
  );
  const firstFailed = solid.find((check) => check.needs.length === 0 && outcomes.get(check));
  for (const check of checks) {
    const unmet = checks.find(
      (other) => check.needs.includes(other.title) && (outcomes.get(other) || blockers.has(other)),
    );
    const blocker = unmet ?? (check.passesByAbsence && !hasSubstance ? (firstFailed ?? solid[0]) : undefined);
    if (blocker) blockers.set(check, blocker);
  }
  return blockers;
}

function addRepeatedCauses(blockers: Blockers, checks: readonly CourseCheck[], outcomes: Outcomes): void {
  const reported = new Map<string, CourseCheck>();
  const failures = checks.flatMap((check) => {
    const failure = blockers.has(check) ? undefined : outcomes.get(check);
    return failure ? [{ check, failure }] : [];
  });
  // Public checks go first, since what students see of them must not depend on the hidden ones. Then
  // come the failures that name a cause, the type errors that may follow from it, and what follows from those.
  const turnOf = ({ check, failure }: (typeof failures)[number]): number => {
    const isLate = check.layer === "behaviour" || failure.symptomOf?.length;
    const isBeforeTypeErrors = isLate && failure.explains?.includes(causes.typeError);
    return (check.hidden ? 3 : 0) + (isBeforeTypeErrors ? 1 : isLate ? 2 : 0);
  };
  for (const { check, failure } of failures.sort((a, b) => turnOf(a) - turnOf(b))) {
    const { cause = [], explains = [], symptomOf = [], location } = failure;
    // A test that ends on a line which the compiler has faulted most likely fails for that fault.
    const onItsLine = check.layer === "behaviour" && location ? reported.get(causes.at(location)) : undefined;
    const twin =
      [cause, symptomOf]
        .flat()
        .map((each) => reported.get(each))
        .find(Boolean) ?? (onItsLine?.layer === "structure" ? onItsLine : undefined);
    if (twin) blockers.set(check, twin);
    // What a waiting check would have accounted for is accounted for by the one that it waits on.
    for (const each of [cause, explains].flat()) if (!reported.has(each)) reported.set(each, twin ?? check);
  }
}

function rootOf(check: CourseCheck, blockers: Blockers): CourseCheck {
  const chain = new Set([check]);
  for (const each of chain) chain.add(blockers.get(each) ?? each);
  return [...chain].at(-1) ?? check;
}

function heading({ id, title, hidden, layer, points }: CourseCheck): CheckResult {
  return { id, title, hidden, layer, status: "failed", score: 0, maxScore: points };
}

function skipped(check: CourseCheck, blocker: CourseCheck): CheckResult {
  return { ...heading(check), status: "skipped", message: waitingOn(blocker.title), waitingOn: blocker.id };
}

function failed(
  check: CourseCheck,
  { timeout, isMisnamed, cause, explains: _explains, symptomOf: _symptomOf, ...shown }: Failure,
): CheckResult {
  // An answer that cannot be read is reported on the first check, whose hint is about something else.
  const hint = cause === causes.answer || isMisnamed ? undefined : check.hints[0];
  return { ...heading(check), status: timeout ? "timeout" : "failed", ...shown, hint };
}
