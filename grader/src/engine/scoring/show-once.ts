import type { CourseCheck } from "../../model/course.js";
import { causes, type Failure } from "../../model/failure.js";
import type { Outcomes, Waiting } from "./outcomes.js";

/** Who gets to show a fault that several checks have run into: the one that puts it best. */
const RANKS = [
  // A structure check or a type test can name what the task asks for.
  "wrong declaration",
  // The compiler knows the line, and not the task.
  "type error",
  // These know only that some type is broken.
  "follows from a type error",
  // A test sees only the effect.
  "wrong behaviour",
] as const;
type Rank = (typeof RANKS)[number];

interface Failed {
  check: CourseCheck;
  failure: Failure;
}

export interface Shown {
  shown: ReadonlyMap<CourseCheck, Failure>;
  /** The checks that have nothing new to show. */
  repeats: Waiting;
}

/** The failed checks take turns. Each shows a fault that none has shown yet, or waits on the one that did. */
export function showEachFaultOnce(checks: readonly CourseCheck[], outcomes: Outcomes): Shown {
  const shown = new Map<CourseCheck, Failure>();
  const repeats = new Map<CourseCheck, CourseCheck>();
  const checkByFault = new Map<string, CourseCheck>();

  for (const { check, failure } of inTurn(checks, outcomes)) {
    const shownBy = (each: Failure): CourseCheck | undefined =>
      possibleFaults(check, each)
        .map((fault) => checkByFault.get(fault))
        .find(Boolean);
    const failures = [failure, ...(failure.otherFailures ?? [])];
    const news = failures.find((each) => !shownBy(each));
    const awaited = news ? undefined : shownBy(failure);
    if (awaited) repeats.set(check, awaited);
    else shown.set(check, news ?? failure);

    for (const fault of failures.flatMap(faultsMendedWith)) {
      if (!checkByFault.has(fault)) checkByFault.set(fault, awaited ?? check);
    }
  }
  return { shown, repeats };
}

/** By rank, and within a rank as in the rubric. What students see must not depend on hidden checks, so those go last. */
function inTurn(checks: readonly CourseCheck[], outcomes: Outcomes): Failed[] {
  const failed = checks.flatMap((check) => {
    const failure = outcomes.get(check);
    return failure ? [{ check, failure }] : [];
  });
  const ranked = RANKS.flatMap((rank) => failed.filter((each) => rankOf(each) === rank));
  return [...ranked.filter(({ check }) => !check.hidden), ...ranked.filter(({ check }) => check.hidden)];
}

function rankOf({ check, failure }: Failed): Rank {
  if (check.layer === "behaviour") return "wrong behaviour";
  if (check.wholeCodeRule === "compiles") return "type error";
  return failure.mayFollowFrom?.includes(causes.typeError)
    ? "follows from a type error"
    : "wrong declaration";
}

/** Mending any of these could mend the failure. */
function possibleFaults({ layer }: CourseCheck, { cause, mayFollowFrom = [], location }: Failure): string[] {
  const faults = cause ? [...mayFollowFrom, cause] : mayFollowFrom;
  return layer === "behaviour" && location ? [...faults, causes.misbehavesAt(location)] : faults;
}

function faultsMendedWith({ cause, alsoCovers = [] }: Failure): string[] {
  return cause ? [cause, ...alsoCovers] : alsoCovers;
}
