import { groupedBy } from "../../model/grouped.js";
import type { Results } from "../../model/result.js";
import { rowProblems } from "../../wording/decisions.js";
import type { Decision, Whom } from "./decision.js";
import type { Refusal } from "./understand.js";

export type ReachOf = (whom: Whom) => string;

/**
 * Names how far a row reaches: the class, a submission, or one student. A student who handed work in alone
 * has the reach of that submission, so it makes no difference which of the two a row names.
 */
export function reachNamer({ roster }: Results): ReachOf {
  const students = roster?.students ?? [];
  const groups = groupedBy(students, ({ submission }) => submission);
  return ({ student, submission }) => {
    if (student === undefined) return submission === undefined ? "class" : `submission ${submission}`;
    const own = students[student]?.submission;
    const isAlone = own !== undefined && groups.get(own)?.length === 1;
    return isAlone ? `submission ${own}` : `student ${student}`;
  };
}

/** Rows of one reach that set the same thing differently. Across reaches, the narrower simply wins. */
export function contradictionsIn(decisions: readonly Decision[], reachOf: ReachOf): Refusal[] {
  const placeOf = ({ whom, subject }: Decision): string =>
    JSON.stringify([reachOf(whom), subject.exercise, subject.check]);
  return [...groupedBy(decisions, placeOf).values()].flatMap((rivals) => [
    ...disagreements(rivals, "Set", ({ set }) => set),
    ...disagreements(rivals, "Due", ({ due }) => due),
  ]);
}

function disagreements(
  rivals: readonly Decision[],
  column: string,
  valueIn: (each: Decision) => unknown,
): Refusal[] {
  const giving = rivals.filter((each) => valueIn(each) !== undefined);
  if (new Set(giving.map(valueIn)).size < 2) return [];
  return giving.map((decision) => {
    const lines = giving.filter((other) => valueIn(other) !== valueIn(decision)).map(({ row }) => row.line);
    return {
      row: decision.row,
      whom: decision.whom,
      holdsMark: true,
      message: rowProblems.contradicts(column, lines),
    };
  });
}
