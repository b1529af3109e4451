import type { Assignment } from "../../lms/matching/match.js";
import type { DecisionRow } from "../../model/decision-row.js";
import { InputError } from "../../model/errors.js";
import { groupedBy } from "../../model/grouped.js";
import type { Results } from "../../model/result.js";
import type { Roster } from "../../model/roster.js";
import { rowProblems } from "../../wording/decisions.js";
import type { Decision, Whom } from "./decision.js";
import { subjectFinder } from "./find-subject.js";
import { assignmentFinder, whomFinder } from "./find-whom.js";
import { matchedClass } from "./matched-class.js";
import { isOnlyANote, refuseStrays, valuesIn } from "./row-values.js";

/** A row that is not followed. */
export interface Refusal {
  row: DecisionRow;
  message: string;
  /** Known if the row names somebody. */
  whom?: Whom;
  /** It was meant to change their mark, so the mark that they have is not the one to upload. */
  holdsMark?: boolean;
}

export interface Understood {
  /** With the roster matched, as the decisions say. */
  results: Results;
  decisions: Decision[];
  refusals: Refusal[];
}

/** Whose work is whose is settled first, since the other rows go by it. */
export function understand(
  marked: Results,
  roster: Roster | undefined,
  allRows: readonly DecisionRow[],
): Understood {
  const rows = allRows.filter((row) => !isOnlyANote(row));
  const { assigned, refusals } = assignmentsIn(rows, marked, roster);
  const refused = new Set(refusals.map(({ row }) => row));
  const { results, findWhom } = matchedClass(marked, roster, assigned);
  if (rows.length === 0) return { results, decisions: [], refusals };

  const findOwner = assigned.length > 0 ? whomFinder({ ...results, submissions: [] }) : findWhom;
  const findSubject = subjectFinder(results);
  const decisions: Decision[] = [];
  for (const row of rows.filter((each) => !refused.has(each))) {
    const { Student: typed, Submission: given, Set: set, Add: add, Due: due } = row.cells;
    const known: Omit<Refusal, "message"> = { row };
    try {
      const whom = given ? findOwner(typed) : findWhom(typed);
      known.whom = whom;
      const subject = findSubject(row.cells);
      known.holdsMark = [set, add, due].some(Boolean);
      refuseStrays(row);
      decisions.push({ row, whom, subject, ...valuesIn(row, subject, results.deadline) });
    } catch (error) {
      refusals.push({ ...known, message: problemIn(error) });
    }
  }
  return { results, decisions, refusals };
}

function assignmentsIn(
  rows: readonly DecisionRow[],
  { submissions }: Results,
  roster: Roster | undefined,
): { assigned: Assignment[]; refusals: Refusal[] } {
  const giving = rows.filter(({ cells }) => cells.Submission && cells.Student);
  const assigned: Assignment[] = [];
  const refusals: Refusal[] = [];
  if (giving.length === 0) return { assigned, refusals };

  const students = roster?.students ?? [];
  const find = assignmentFinder(students, submissions);
  const found = giving.flatMap((row) => {
    try {
      return [{ row, ...find(row.cells.Student ?? "", row.cells.Submission ?? "") }];
    } catch (error) {
      refusals.push({ row, message: problemIn(error) });
      return [];
    }
  });
  for (const [student, own] of groupedBy(found, (each) => each.student)) {
    const whom = { student: students.indexOf(student) };
    for (const { row, submission } of own) {
      const lines = own.filter((other) => other.submission !== submission).map((other) => other.row.line);
      const message = rowProblems.contradicts("Submission", lines);
      if (lines.length > 0) refusals.push({ row, whom, holdsMark: true, message });
      else if (row === own[0]?.row) assigned.push({ student, submission });
    }
  }
  return { assigned, refusals };
}

function problemIn(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}
