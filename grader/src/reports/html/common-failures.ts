import type { CheckResult, Evidence, GradedSubmission, Results } from "../../result/result.js";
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
}

/**
 * The checks that were failed, by most students first. A check that waits on another, or belongs to an
 * exercise that was not started, says nothing about what was understood, and is not counted.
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
      const failures = started.flatMap(({ checks }) => checks.filter(isRootCause));
      return grouped(failures, (check) => check.id).map((group) => ({
        exercise,
        check: group[0] as CheckResult,
        failed: group.length,
        started: started.length,
        messages: grouped(group, ({ message, test }) => `${message}\n${test?.code}`).map(inCommon),
      }));
    })
    .sort((a, b) => b.failed - a.failed || a.started - b.started);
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
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}
