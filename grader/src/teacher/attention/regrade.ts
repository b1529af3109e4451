import type { Doubt } from "../../model/doubt.js";
import type { FinalMark } from "../../model/final-mark.js";
import { groupedBy } from "../../model/grouped.js";
import { aboutRow, type MarkRow, markRows } from "../../model/mark-rows.js";
import { total } from "../../model/points.js";
import type { Results } from "../../model/result.js";
import { type CauseOfMove, regrade, regradeDoubts } from "../../wording/attention.js";

export interface Regrade {
  doubts: Doubt[];
  /** The names of those who have a mark now, and had none. */
  newlyMarked: string[];
}

type Mark = Pick<FinalMark, "score" | "maxScore" | "excused">;

/** Whose mark is not what it was in the `earlier` results, which are absent if they could not be read. */
export function compareRuns(earlier: Results | undefined, results: Results): Regrade {
  if (!earlier)
    return { doubts: [{ kind: regradeDoubts.notCompared, message: regrade.unreadable }], newlyMarked: [] };
  const earlierIds = earlier.course.exercises.map(({ id }) => id);
  const common = results.course.exercises.map(({ id }) => id).filter((id) => earlierIds.includes(id));
  const isSameAssignment = [earlier, results].every(
    ({ course }) => course.exercises.length === common.length,
  );
  const markOf = (row: MarkRow): Mark => (isSameAssignment ? row.final : markIn(row, common));
  const outcome: Regrade = { doubts: [], newlyMarked: [] };
  if (!isSameAssignment) {
    const folders = earlier.course.exercises.map(({ folder }) => folder);
    outcome.doubts.push({ kind: regradeDoubts.notCompared, message: regrade.otherExercises(folders) });
  }

  const rowsBefore = markRows(earlier);
  const findBefore = rowFinder(rowsBefore);
  const stillHere = new Set<MarkRow | undefined>();
  for (const row of markRows(results)) {
    const before = findBefore(row);
    stillHere.add(before);
    if (!before || !hasMark(markOf(before))) {
      if (hasMark(markOf(row))) outcome.newlyMarked.push(row.name);
    } else if (!isSameMark(markOf(before), markOf(row))) {
      const message = regrade.moved(markOf(before), markOf(row), causeOfMove(before, row));
      outcome.doubts.push({ kind: regradeDoubts.moved, message, ...aboutRow(row) });
    }
  }
  const ids = new Set<string | undefined>(results.submissions.map(({ id }) => id));
  for (const row of rowsBefore) {
    if (stillHere.has(row) || ids.has(row.submission?.id) || !hasMark(row.final)) continue;
    outcome.doubts.push({ kind: regradeDoubts.gone, message: regrade.gone(row.final), students: [row.name] });
  }
  return outcome;
}

/** A student is followed by who they are, since a second hand-in may have another id. */
function rowFinder(rows: readonly MarkRow[]): (row: MarkRow) => MarkRow | undefined {
  const byStudent = groupedBy(rows, personOf);
  const bySubmission = groupedBy(rows, ({ submission }) => submission?.id);
  return (row) => {
    const person = personOf(row);
    const samePerson = person === undefined ? [] : (byStudent.get(person) ?? []);
    const sameWork = row.submission ? (bySubmission.get(row.submission.id) ?? []) : [];
    if (samePerson.length === 1) return samePerson[0];
    return sameWork.find(({ name }) => name === row.name) ?? sameWork[0];
  };
}

function personOf({ student, submission }: MarkRow): string | undefined {
  const known = student ?? submission?.identity;
  const names = [known?.name, known?.login, student?.id];
  return names.some(Boolean) ? JSON.stringify(names) : undefined;
}

/** The grader's score for some of the exercises. */
function markIn({ submission }: MarkRow, ids: readonly string[]): Mark {
  const exercises = submission?.exercises.filter(({ id }) => ids.includes(id)) ?? [];
  if (exercises.length === 0) return { maxScore: 0 };
  return { score: total(exercises, "score"), maxScore: total(exercises, "maxScore") };
}

function hasMark({ score, excused }: Mark): boolean {
  return score !== undefined || excused === true;
}

function isSameMark(one: Mark, other: Mark): boolean {
  if (one.excused || other.excused) return one.excused === other.excused;
  return one.score === other.score && one.maxScore === other.maxScore;
}

function causeOfMove({ submission: before }: MarkRow, { submission: now }: MarkRow): CauseOfMove {
  if (!before || !now) return before || now ? "matching" : "decisions";
  if (before.status !== "graded" || now.status !== "graded")
    return before.status === now.status ? "decisions" : "ungraded";
  const sourcesOf = (ids: string[], { exercises }: typeof now): string =>
    JSON.stringify(exercises.filter(({ id }) => ids.includes(id)).map(({ sources }) => sources));
  const [idsBefore, idsNow] = [before, now].map(({ exercises }) => exercises.map(({ id }) => id));
  if (sourcesOf(idsNow ?? [], before) !== sourcesOf(idsBefore ?? [], now)) return "work";
  return before.score === now.score && before.maxScore === now.maxScore ? "decisions" : "marking";
}
