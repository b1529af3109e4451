import type { Doubt } from "../../model/doubt.js";
import { groupedBy } from "../../model/grouped.js";
import type { MarkRow } from "../../model/mark-rows.js";
import type { Results, SubmissionResult } from "../../model/result.js";
import { decisionDoubts, rowProblems } from "../../wording/decisions.js";
import { type Decision, doubtAboutRow, givesPoints, isAbout } from "./decision.js";
import { markFinder } from "./find-mark.js";
import { placeComment } from "./place-comment.js";
import type { ReachOf } from "./reach.js";

/** Rows that were understood, and yet do nothing, or something that the teacher may not expect. */
export function oddDecisions(results: Results, decisions: readonly Decision[], reachOf: ReachOf): Doubt[] {
  const byReach = groupedBy(decisions, ({ whom }) => reachOf(whom));
  const forAll = byReach.get(reachOf({})) ?? [];
  const markOf = markFinder(results);

  return decisions.flatMap((decision) => {
    const neighbours = byReach.get(reachOf(decision.whom)) ?? [];
    const marked = markOf(decision.whom);
    const work = marked ? [marked.submission ?? []].flat() : results.submissions;
    const found = [
      [decisionDoubts.notFollowed, marked && withNoMark(decision, marked)],
      [decisionDoubts.odd, overruled(decision, neighbours)],
      [decisionDoubts.odd, repeated(decision, neighbours)],
      [decisionDoubts.odd, marked && cutToMaximum(decision, marked)],
      [decisionDoubts.odd, marked && unplaced(decision, marked)],
      [decisionDoubts.waiting, leavesWaiting(decision, work, [...forAll, ...neighbours])],
    ] as const;
    return found.flatMap(([kind, message]) => (message ? doubtAboutRow(kind, decision.row, message) : []));
  });
}

function withNoMark(decision: Decision, { name, final }: MarkRow): string | false {
  return givesPoints(decision) && final.score === undefined && !final.excused && rowProblems.noMark(name);
}

function overruled(decision: Decision, neighbours: readonly Decision[]): string | undefined {
  if (!givesPoints(decision)) return undefined;
  const { exercise, check } = decision.subject;
  const isWider = (other: Decision): boolean =>
    (exercise !== undefined && isAbout(other)) || (check !== undefined && isAbout(other, exercise));
  const leavesItOut = (other: Decision): boolean =>
    other.set === "excused" && isAbout(other, exercise, check);
  const winner = neighbours.find(
    (other) => (other.set !== undefined && isWider(other)) || leavesItOut(other),
  );
  return winner && rowProblems.overruled(winner.row.line);
}

function repeated({ row, add }: Decision, neighbours: readonly Decision[]): string | undefined {
  if (add === undefined) return undefined;
  const text = JSON.stringify(row.cells);
  const first = neighbours.find((other) => other.add === add && JSON.stringify(other.row.cells) === text);
  return first && first.row !== row ? rowProblems.repeats(first.row.line) : undefined;
}

function cutToMaximum({ set, add = 0 }: Decision, { final }: MarkRow): string | false {
  const isCut = final.steps.some(({ kind, change }) => kind === "limit" && change < 0);
  return isCut && (add > 0 || typeof set === "number") && rowProblems.cutToMaximum(final.maxScore);
}

function unplaced(decision: Decision, { submission }: MarkRow): string | false {
  const wantsPlace = decision.comment?.file !== undefined || decision.comment?.line !== undefined;
  return wantsPlace && !placeComment(decision, submission)?.location && rowProblems.unplaced;
}

/** Forgiving a check does not run those that were skipped for it. `others` may have dealt with them. */
function leavesWaiting(
  { set, subject }: Decision,
  work: readonly SubmissionResult[],
  others: readonly Decision[],
): string | false {
  if (subject.check === undefined || (set !== "excused" && set !== subject.maxScore)) return false;
  const isOpen = (check: string): boolean =>
    !others.some((other) => other.set !== undefined && isAbout(other, subject.exercise, check));
  const skipped = work
    .map(
      ({ exercises }) =>
        exercises.find(({ id, started }) => id === subject.exercise && started)?.checks ?? [],
    )
    .map((checks) => checks.filter(({ id, waitingOn }) => waitingOn === subject.check && isOpen(id)))
    .filter(({ length }) => length > 0);
  const titles = new Set(skipped.flat().map(({ title }) => title));
  return skipped.length > 0 && rowProblems.waiting([...titles], skipped.length);
}
