import type { CheckResult } from "../../model/check-result.js";
import type { CourseCheck, Exercise } from "../../model/course.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import { type Failure, isAbsence, isUnreadable } from "../../model/failure.js";
import type { Notice } from "../../model/notice.js";
import { total } from "../../model/points.js";
import { waitingOn } from "../../wording/answer.js";
import type { Outcomes, Waiting } from "./outcomes.js";
import { unmetPrerequisites } from "./prerequisites.js";
import { showEachFaultOnce } from "./show-once.js";

export type { Outcomes };

/**
 * A check earns all its points if it passes and its prerequisites are met, and otherwise none.
 * Which failures are shown, and which wait on those, is decided afterwards and changes no mark.
 */
export function scoreExercise(
  exercise: Exercise,
  outcomes: Outcomes,
  notices: Notice[],
): Omit<ExerciseResult, "sources"> {
  const unrun = exercise.checks.find((check) => !outcomes.has(check));
  if (unrun) throw new Error(`The check ${unrun.id} was never run.`);

  const heldBack = unmetPrerequisites(exercise.checks, outcomes);
  const counted = exercise.checks.filter((check) => !heldBack.has(check));
  const { shown, repeats } = showEachFaultOnce(counted, outcomes);
  const waiting: Waiting = new Map([...heldBack, ...repeats]);

  const checks = exercise.checks.map((check): CheckResult => {
    if (waiting.has(check)) return skipped(check, firstToMend(check, waiting));
    const failure = shown.get(check);
    return failure ? failed(check, failure) : passed(check);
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
    notices: [...notices, ...[...shown.values()].flatMap(({ notice }) => notice ?? [])],
  };
}

/** A check may wait on one that itself waits. The student is sent to the end of that chain. */
function firstToMend(check: CourseCheck, waiting: Waiting): CourseCheck {
  const chain = new Set([check]);
  for (const each of chain) chain.add(waiting.get(each) ?? each);
  return [...chain].at(-1) ?? check;
}

function resultOf(check: CourseCheck, status: CheckResult["status"], score: number): CheckResult {
  const { id, title, hidden, layer, points } = check;
  return { id, title, hidden, layer, status, score, maxScore: points };
}

function passed(check: CourseCheck): CheckResult {
  return resultOf(check, "passed", check.points);
}

function skipped(check: CourseCheck, awaited: CourseCheck): CheckResult {
  return { ...resultOf(check, "skipped", 0), message: waitingOn(awaited.title), waitingOn: awaited.id };
}

function failed(check: CourseCheck, failure: Failure): CheckResult {
  const {
    timeout,
    cause: _cause,
    notice: _notice,
    alsoCovers: _alsoCovers,
    mayFollowFrom: _mayFollowFrom,
    otherFailures: _otherFailures,
    ...forTheStudent
  } = failure;
  // An answer that cannot be read is reported on the first check, whose hint is about something else.
  const wouldHintMislead = isUnreadable(failure) || failure.isMisnamed;
  return {
    ...resultOf(check, timeout ? "timeout" : "failed", 0),
    ...forTheStudent,
    hint: wouldHintMislead ? undefined : check.hints[0],
  };
}
