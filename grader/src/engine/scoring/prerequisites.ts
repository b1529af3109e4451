import type { CourseCheck } from "../../model/course.js";
import type { Outcomes, Waiting } from "./outcomes.js";

/**
 * The two rules by which a check earns nothing even if it passes:
 * - the rubric says that it `needs` a check which has not earned its points;
 * - an empty file would pass it ("No type errors"), and nothing else shows any work.
 */
export function unmetPrerequisites(checks: readonly CourseCheck[], outcomes: Outcomes): Waiting {
  const hasFailed = (check: CourseCheck): boolean => outcomes.get(check) !== undefined;
  const asksForWork = checks.filter((check) => !check.passesByAbsence);
  const withoutNeeds = asksForWork.filter((check) => check.needs.length === 0);
  // Where there is a public check only those count, so that the student sees at home what the teacher sees.
  const isAllHidden = withoutNeeds.every((check) => check.hidden);
  const showsWork = withoutNeeds.some((check) => (isAllHidden || !check.hidden) && !hasFailed(check));
  const placeToStart = withoutNeeds.find(hasFailed) ?? asksForWork[0];

  const waiting = new Map<CourseCheck, CourseCheck>();
  for (const check of checks) {
    const needed = checks.filter((other) => check.needs.includes(other.title));
    const unmetNeed = needed.find((other) => hasFailed(other) || waiting.has(other));
    if (unmetNeed) waiting.set(check, unmetNeed);
    else if (check.passesByAbsence && !showsWork && placeToStart) waiting.set(check, placeToStart);
  }
  return waiting;
}
