import type { CheckResult } from "../../src/model/check-result.js";
import { groupedBy } from "../../src/model/grouped.js";
import type { Location } from "../../src/model/location.js";
import { isRootCause } from "../../src/report/parts.js";
import { data } from "../data.js";

/** Two or more submissions that failed one check in one way. */
export interface FailureGroup {
  /** A position in the course. */
  exercise: number;
  check: CheckResult;
  /** Where each failed, by the number of its entry. */
  members: Map<number, Location | undefined>;
}

function wayOf(exercise: number, { id, heading, message, test, received }: CheckResult): string {
  return JSON.stringify([exercise, id, heading, message, test?.code, received]);
}

function findGroups(): Map<string, FailureGroup> {
  const failures = data.students.flatMap(({ work }, entry) =>
    work.flatMap((each, exercise) =>
      (each?.started ? each.lost : []).flatMap(([position, location]) => {
        const check = data.failures[position] as CheckResult;
        return isRootCause(check) ? { entry, exercise, check, location } : [];
      }),
    ),
  );
  const groups = [...groupedBy(failures, ({ exercise, check }) => wayOf(exercise, check))]
    .filter(([, alike]) => alike.length > 1)
    .map(([way, alike]): [string, FailureGroup] => {
      const { exercise, check } = alike[0] as (typeof alike)[number];
      return [
        way,
        { exercise, check, members: new Map(alike.map(({ entry, location }) => [entry, location])) },
      ];
    });
  const bySize = ([, a]: [string, FailureGroup], [, b]: [string, FailureGroup]): number =>
    b.members.size - a.members.size || Number(a.check.hidden) - Number(b.check.hidden);
  return new Map(groups.sort(bySize));
}

const byWay = findGroups();

/** The largest first. */
export const failureGroups = [...byWay.values()];

export function groupOf(exercise: number, check: CheckResult): FailureGroup | undefined {
  return byWay.get(wayOf(exercise, check));
}

export function addressOf(group: FailureGroup, member = [...group.members.keys()][0]): string {
  return `#group-${failureGroups.indexOf(group)}-${member}`;
}
