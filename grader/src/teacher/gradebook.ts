import { scaled } from "../model/points.js";
import type { Results, SubmissionResult } from "../model/result.js";
import type { Student } from "../model/roster.js";
import { csvText, neverFormula } from "../system/csv.js";
import { gradebookNotes } from "../wording/teacher.js";

interface Row {
  student?: Student;
  submission?: SubmissionResult;
  /** What the roster left open. */
  doubt?: { status: string; note: string };
}

type Column = [heading: string, cell: (row: Row) => string | number | undefined];

/** A row for each student on the roster, in its order, and then for each submission that has no student. */
export function gradebook(results: Results): string {
  const rows = rowsOf(results);
  const graded = ({ submission }: Row) => (submission?.status === "graded" ? submission : undefined);
  const ifUsed = (column: Column): Column[] => (rows.some(column[1]) ? [column] : []);
  const columns: Column[] = [
    ["Student", ({ student, submission }) => student?.name ?? submission?.identity?.name ?? submission?.id],
    ...ifUsed(["ID", ({ student }) => student?.id]),
    ...ifUsed(["Login", ({ student, submission }) => student?.login ?? submission?.identity?.login]),
    ...ifUsed(["Email", ({ student }) => student?.email]),
    ["Submission", ({ submission }) => submission?.id],
    ...results.course.exercises.map(({ id }): Column => {
      return [id, (row) => graded(row)?.exercises.find((exercise) => exercise.id === id)?.score];
    }),
    ["Total", (row) => graded(row)?.score],
    ["Out of", ({ submission }) => submission?.maxScore],
    ["Percent", (row) => scaled(graded(row), 100)],
    [
      "Status",
      ({ submission, doubt }) =>
        (submission?.status === "not-graded" ? undefined : doubt?.status) ?? submission?.status,
    ],
    ...ifUsed(["Late", ({ submission }) => submission?.identity?.late && "late"]),
    ["Note", noteOf],
  ];
  const cells = rows.map((row) => columns.map(([, cell]) => String(cell(row) ?? "")));
  return csvText([columns.map(([heading]) => heading), ...cells].map((row) => row.map(neverFormula)));
}

function rowsOf({ submissions, roster }: Results): Row[] {
  if (!roster) return submissions.map((submission) => ({ submission }));
  const byId = new Map<string | undefined, SubmissionResult>(submissions.map((each) => [each.id, each]));
  const taken = new Set(roster.students.map(({ submission }) => submission));
  const mayBe = new Map(
    roster.ambiguous.flatMap((each) => each.submissions.map((id) => [id, each.students])),
  );

  const students = roster.students.map((student): Row => {
    const submission = byId.get(student.submission);
    if (submission) return { student, submission };
    if (!student.candidates) return { student, doubt: { status: "missing", note: gradebookNotes.missing } };
    return { student, doubt: { status: "ambiguous", note: gradebookNotes.mayHaveSent(student.candidates) } };
  });
  const others = submissions
    .filter(({ id }) => !taken.has(id))
    .map((submission): Row => {
      const names = mayBe.get(submission.id);
      if (!names) return { submission, doubt: { status: "unmatched", note: gradebookNotes.unmatched } };
      return { submission, doubt: { status: "ambiguous", note: gradebookNotes.mayBelongTo(names) } };
    });
  return [...students, ...others];
}

function noteOf({ submission, doubt }: Row): string {
  const own =
    submission?.status === "not-graded"
      ? [submission.reason]
      : submission?.notices.map(({ message }) => message);
  return [doubt?.note ?? [], own ?? []].flat().join(" ").replace(/\s+/g, " ");
}
