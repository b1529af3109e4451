import { EXCUSED } from "../model/decision-row.js";
import { exerciseMark } from "../model/final-mark.js";
import { groupedBy } from "../model/grouped.js";
import { type MarkRow, markRows } from "../model/mark-rows.js";
import { scaled } from "../model/points.js";
import type { Results } from "../model/result.js";
import { csvText, neverFormula } from "../system/csv.js";
import * as marks from "../wording/final-mark.js";
import { gradebookNotes } from "../wording/teacher.js";

interface Row extends MarkRow {
  /** What the roster left open. */
  doubt?: { status: string; note: string };
}

type Cell = string | number | false | undefined;
type Column = [heading: string, cell: (row: Row) => Cell];

/** A row for each student on the roster, in its order, and then for each submission that has no student. */
export function gradebook(results: Results): string {
  const { exercises } = results.course;
  const rows = rowsOf(results);
  const ifUsed = (column: Column): Column[] => (rows.some(column[1]) ? [column] : []);
  const hasSteps = rows.some(({ final }) => final.steps.length > 0 || final.excused);
  const stepColumns: Column[] = [
    ["Grader", ({ submission }) => submission?.status === "graded" && submission.score],
    ["Steps", (row) => stepsOf(row, exercises)],
  ];
  const columns: Column[] = [
    ["Student", ({ student, submission }) => student?.name ?? submission?.identity?.name ?? submission?.id],
    ...ifUsed(["ID", ({ student }) => student?.id]),
    ...ifUsed(["Login", ({ student, submission }) => student?.login ?? submission?.identity?.login]),
    ...ifUsed(["Email", ({ student }) => student?.email]),
    ["Submission", ({ submission }) => submission?.id],
    ...exercises.map(({ id }): Column => [id, (row) => exerciseCell(row, id)]),
    ["Total", ({ final }) => (final.excused ? EXCUSED : final.score)],
    ["Out of", ({ submission, final }) => (submission || final.score !== undefined) && final.maxScore],
    ["Percent", ({ final: { score, maxScore } }) => score !== undefined && scaled({ score, maxScore }, 100)],
    ["Status", statusOf],
    ...ifUsed(["Late", ({ final }) => final.late && "late"]),
    ...(hasSteps ? stepColumns : []),
    ["Note", noteOf],
  ];
  const cells = rows.map((row) => columns.map(([, cell]) => textOf(cell(row))));
  return csvText([columns.map(([heading]) => heading), ...cells].map((row) => row.map(neverFormula)));
}

function textOf(cell: Cell): string {
  return cell === false || cell === undefined ? "" : String(cell);
}

function rowsOf(results: Results): Row[] {
  const { roster } = results;
  const ambiguous = roster?.ambiguous.flatMap((each) => each.submissions.map((id) => ({ id, ...each })));
  const mayBe = groupedBy(ambiguous ?? [], ({ id }) => id);

  function doubtAbout({ student, submission }: MarkRow): Row["doubt"] {
    if (!roster || (student && submission)) return undefined;
    if (student?.candidates)
      return { status: "ambiguous", note: gradebookNotes.mayHaveSent(student.candidates) };
    if (!submission) return { status: "missing", note: student?.absence?.message ?? gradebookNotes.missing };
    const names = mayBe.get(submission.id)?.flatMap(({ students }) => students);
    if (!names) return { status: "unmatched", note: gradebookNotes.unmatched };
    return { status: "ambiguous", note: gradebookNotes.mayBelongTo([...new Set(names)]) };
  }
  return markRows(results).map((row) => ({ ...row, doubt: doubtAbout(row) }));
}

function exerciseCell({ submission, final }: Row, id: string): Cell {
  const own = submission?.exercises.find((exercise) => exercise.id === id);
  const mark = exerciseMark(final, id, own);
  return mark?.maxScore === 0 ? EXCUSED : mark?.score;
}

function statusOf({ submission, final, doubt }: Row): Cell {
  if (final.held) return "held";
  if (final.excused) return "excused";
  if (submission?.status === "not-graded") return submission.status;
  return doubt?.status ?? submission?.status;
}

function stepsOf({ final }: Row, exercises: Results["course"]["exercises"]): string {
  const steps = final.steps.map((step) => {
    const folder = exercises.find(({ id }) => id === step.exercise)?.folder;
    return gradebookNotes.step([folder, step.title], marks.step(step), marks.signed(step.change));
  });
  return steps.join(" ");
}

function noteOf({ submission, doubt }: Row): string {
  const notes = doubt ? [doubt.note] : [];
  if (submission?.status === "not-graded") notes.push(submission.reason);
  if (submission?.status === "graded") {
    const doubted = submission.exercises.flatMap(({ notices }) => notices.filter((notice) => notice.doubt));
    notes.push(...[...submission.notices, ...doubted].map(({ message }) => message));
  }
  return notes.join(" ").replace(/\s+/g, " ");
}
