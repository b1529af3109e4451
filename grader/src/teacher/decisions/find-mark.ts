import { type MarkRow, markRows, rowOfSubmission } from "../../model/mark-rows.js";
import type { Results } from "../../model/result.js";
import type { Whom } from "./decision.js";

/** Gives nothing for the whole class. */
export function markFinder(results: Results): (whom: Whom) => MarkRow | undefined {
  const ofStudents = markRows(results);
  const ofWork = new Map<string | undefined, MarkRow>(
    results.submissions.map((each) => [each.id, rowOfSubmission(each)]),
  );
  return ({ student, submission }) => (student === undefined ? ofWork.get(submission) : ofStudents[student]);
}
