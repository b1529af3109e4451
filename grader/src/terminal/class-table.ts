import { exerciseMark } from "../model/final-mark.js";
import { displayName, finalMarkOf, finalMarks } from "../model/mark-rows.js";
import { type Mark, total } from "../model/points.js";
import type { GradedSubmission, Results, SubmissionResult } from "../model/result.js";
import { table } from "../wording/teacher.js";
import { colour, inertLine, terminalWidth, wrapped } from "./text.js";
import { fitted, widthOf } from "./width.js";

/** Past this, rows only scroll away, and the shape of the class says more. */
const MOST_ROWS = 60;
const LEAST_NAME_WIDTH = 12;
const BAR_WIDTH = 40;

type Row = [name: string, cells: string[], last: string];

export function classTable(results: Results): string[] {
  const graded = results.submissions.filter((each) => each.status === "graded");
  if (results.submissions.length <= MOST_ROWS) return rowForEach(results, graded);
  return [...exerciseTable(results, graded), "", ...spread(finalMarks(results.submissions))];
}

/** Exercises go by number, so that twelve fit on a line. */
function rowForEach({ course, submissions }: Results, graded: readonly GradedSubmission[]): string[] {
  const rows = submissions.map((each): Row => {
    const cells = each.exercises.map((work) => {
      const { score } = exerciseMark(finalMarkOf(each), work.id, work);
      return work.started || score > 0 ? String(score) : "-";
    });
    return [displayName(each), cells, totalOf(each)];
  });
  const headings = course.exercises.map(({ folder }) => /^\d+/.exec(folder)?.[0] ?? folder);
  const means = course.exercises.map((_exercise, at) =>
    mean(graded.flatMap(({ exercises }) => exercises[at] ?? [])),
  );
  const meanRow: Row = [
    table.mean,
    means,
    `${mean(finalMarks(submissions))}/${total(course.exercises, "maxScore")}`,
  ];
  const [header = "", ...lines] = aligned([[table.student, headings, table.total], ...rows, meanRow]);
  const meanLine = lines.pop() ?? "";
  return [
    colour.bold(header),
    ...lines.map((line, at) => (submissions[at]?.status === "graded" ? line : colour.yellow(line))),
    ...(graded.length > 1 ? [colour.bold(meanLine)] : []),
    "",
    ...wrapped(
      table.key(
        course.exercises.map(({ folder }) => folder),
        submissions.some(hasSteps),
      ),
    ).map(colour.dim),
  ];
}

function totalOf(submission: SubmissionResult): string {
  const { score, maxScore, excused } = finalMarkOf(submission);
  if (excused) return table.excused;
  if (score === undefined) return table.notGraded;
  return `${hasSteps(submission) ? table.changed : ""}${score}/${maxScore}`;
}

function hasSteps({ final }: SubmissionResult): boolean {
  return final !== undefined && final.steps.length > 0;
}

function exerciseTable({ course }: Results, graded: readonly GradedSubmission[]): string[] {
  const rows = course.exercises.map(({ folder, maxScore }, at): Row => {
    const marks = graded.flatMap(({ exercises }) => exercises[at] ?? []);
    const counts = [marks.filter(({ started }) => started), marks.filter(({ score }) => score === maxScore)];
    return [folder, counts.map(({ length }) => String(length)), `${mean(marks)}/${maxScore}`];
  });
  const [header = "", ...lines] = aligned([
    [table.exercise, [table.started, table.fullMarks], table.mean],
    ...rows,
  ]);
  return [colour.bold(header), ...lines];
}

function spread(marks: readonly Mark[]): string[] {
  const tenths = marks.map(({ score, maxScore }) => Math.min(9, Math.floor((10 * score) / (maxScore || 1))));
  const counts = Array.from({ length: 10 }, (_each, tenth) => tenths.filter((each) => each === tenth).length);
  const room = Math.min(BAR_WIDTH, terminalWidth() - 16);
  const bars = counts.map((count, tenth) => {
    const range = `${10 * tenth}-${tenth === 9 ? 100 : 10 * tenth + 9}%`;
    const bar = "█".repeat(Math.ceil((room * count) / Math.max(1, ...counts)));
    return `${range.padStart(7)} ${String(count).padStart(5)} ${bar}`.trimEnd();
  });
  return [colour.bold(table.totals(marks.length)), ...bars.reverse()];
}

function mean(marks: readonly { score: number }[]): string {
  return marks.length === 0 ? "-" : String(Math.round(total(marks, "score") / marks.length));
}

/** Names give way first; where even that is not enough, only the last column is kept. */
function aligned(rows: readonly Row[]): string[] {
  const widest = (cells: readonly string[]): number => Math.max(...cells.map(widthOf));
  const lastWidth = widest(rows.map(([, , last]) => last)) + 1;
  const roomBeside = (widths: number[]): number =>
    terminalWidth() - widths.reduce((sum, width) => sum + width + 1, lastWidth + 1);
  const all = (rows[0]?.[1] ?? []).map((_cell, at) =>
    Math.max(3, widest(rows.map(([, cells]) => cells[at] ?? ""))),
  );
  const widths = roomBeside(all) >= LEAST_NAME_WIDTH ? all : [];
  const nameWidth = Math.min(widest(rows.map(([name]) => inertLine(name))), roomBeside(widths));
  return rows.map(([name, cells, last]) => {
    const padded = widths.map((width, at) => (cells[at] ?? "").padStart(width));
    return [fitted(inertLine(name), nameWidth), ...padded, last.padStart(lastWidth)].join(" ");
  });
}
