import type { CheckResult, Evidence } from "../model/check-result.js";
import { groupedBy } from "../model/grouped.js";
import type { GradedSubmission, Results } from "../model/result.js";
import { isRootCause } from "./parts.js";

/** A way in which a check failed, with as much of the evidence as its students have in common. */
export interface CommonMessage extends Evidence {
  message: string;
  students: number;
}

export interface CommonFailure {
  /** Its position in the course. */
  exercise: number;
  check: CheckResult;
  failed: number;
  started: number;
  messages: CommonMessage[];
  /** Hidden checks of its layer that the very same students failed. */
  twins: CheckResult[];
}

/**
 * The checks that were failed, by most students first. A check that waits on another, belongs to an exercise
 * that was not started, or fell to a slip or a crash says nothing about what was understood, and is not counted.
 */
export function commonFailures(
  course: Results["course"],
  graded: readonly GradedSubmission[],
): CommonFailure[] {
  return course.exercises
    .flatMap(({ id }, exercise) => {
      const started = graded.flatMap((each) =>
        each.exercises.filter((work) => work.id === id && work.started),
      );
      const failures = started.flatMap(({ checks }, student) =>
        checks.filter((check) => isRootCause(check) && !check.heading).map((check) => ({ check, student })),
      );
      const byCheck = grouped(failures, ({ check }) => check.id);
      const storyOf = (group: typeof failures): string =>
        [group[0]?.check.layer, ...group.map(({ student }) => student)].join();
      return grouped(byCheck, storyOf).flatMap((alike) =>
        withTwins(
          alike.map((group) => {
            const checks = group.map(({ check }) => check);
            return {
              exercise,
              check: checks[0] as CheckResult,
              failed: checks.length,
              started: started.length,
              messages: grouped(checks, ({ message, test }) => `${message}\n${test?.code}`).map(inCommon),
              twins: [],
            };
          }),
        ),
      );
    })
    .sort((a, b) => b.failed - a.failed || a.started - b.started);
}

/** A hidden check mostly repeats a public one with other values, and would fill half of the list. */
function withTwins(alike: readonly CommonFailure[]): readonly CommonFailure[] {
  const [first, ...others] = alike.filter(({ check }) => !check.hidden);
  const twins = alike.map(({ check }) => check).filter(({ hidden }) => hidden);
  return first ? [{ ...first, twins }, ...others] : alike;
}

function inCommon(checks: readonly CheckResult[]): CommonMessage {
  const first = checks[0] as CheckResult;
  const shared = (key: "expected" | "received" | "detail"): string | undefined =>
    checks.every((check) => check[key] === first[key]) ? first[key] : undefined;
  return {
    message: first.message ?? "",
    students: checks.length,
    test: first.test,
    expected: shared("expected"),
    received: shared("received"),
    detail: shared("detail"),
  };
}

/** The largest group first. */
function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  return [...groupedBy(items, keyOf).values()].sort((a, b) => b.length - a.length);
}
