import { cellText, filled, numberIn, squashed } from "../../intake/roster/cells.js";
import { type ColumnChoice, gradebookLayout, type Table } from "../../intake/roster/layout.js";
import { InputError } from "../../model/errors.js";
import type { Roster, Student, UploadSheet } from "../../model/roster.js";
import { rosterProblems } from "../../wording/roster.js";
import { chooseColumn, type MarkColumn } from "../choose-column.js";
import * as say from "./wording.js";

/** `Lab 2 (731)`. Canvas's own totals have no number. */
const ASSIGNMENT = /^(.*?) ?\((\d+)\)$/;
const ABOUT_THE_STUDENT = /^(id|sis(user|login)id|integrationid|rootaccount|section)$/;
const NOT_AN_ASSIGNMENT = /^(notes|)$|(current|final)(score|points|grade)|^override/;
const NOT_OURS = /^(ex|excused|n\/a)$/i;
/** What stands in the brackets is translated. */
const SCORES_HIDDEN = /^manual posting ?[(（]/i;

export const canvasGradebook = gradebookLayout(isHeader, readGradebook);

/** The importer wants all of these before the first assignment, and ends them with `Section`. */
export function studentColumns({ rows: [header = []], labels }: UploadSheet): number[] {
  return [...header.keys()].filter(
    (at) => labels.includes(at) || ABOUT_THE_STUDENT.test(squashed(header[at])),
  );
}

function isHeader(header: readonly string[], below: readonly string[][]): boolean {
  const headings = header.map(squashed);
  if (headings.includes("id") && below.some(isPointsRow)) return true;
  if (![1, 2].includes(headings.indexOf("id"))) return false;
  const hasAssignment = header.some((cell) => ASSIGNMENT.test(cellText(cell)));
  return headings.includes("sisloginid") || (headings.includes("section") && hasAssignment);
}

function isPointsRow(row: readonly string[]): boolean {
  return row.some((cell) => squashed(cell) === "pointspossible");
}

function readGradebook({ rows, delimiter, bom }: Table, choice: ColumnChoice): Roster {
  const header = (rows[0] ?? []).map(cellText);
  const headings = header.map(squashed);
  const labels = nameColumns(headings);
  const students = studentsIn(rows, headings, labels);
  const roster = { students, platform: "canvas" };

  const headRows = rows.slice(1, students[0]?.row);
  const hasNumbers = (row: string[]) =>
    !cellText(row[headings.indexOf("id")]) && row.some((cell) => numberIn(cell) !== undefined);
  const points = headRows.find((row) => isPointsRow(row) || hasNumbers(row));
  const assignments = assignmentsIn(header, labels, points);
  if (assignments.length === 0 && choice.typed === undefined)
    return { ...roster, whyNoUpload: say.NO_ASSIGNMENT };

  const column = chooseColumn(say.NAME, assignments, choice).index;
  const isAnonymous =
    headRows.some((row) => SCORES_HIDDEN.test(cellText(row[column]))) &&
    students.every(({ row = 0 }) => NOT_OURS.test(cellText(rows[row]?.[column])));
  if (isAnonymous) return { ...roster, whyNoUpload: say.ANONYMOUS_COLUMN };

  const maximum = cellText(points?.[column]);
  if (maximum && numberIn(maximum) === undefined) throw new InputError(rosterProblems.oddMaximum(maximum));
  const upload: UploadSheet = {
    platform: "canvas",
    rows,
    column,
    ...(numberIn(maximum) ? { maximum } : {}),
    locked: rows.flatMap((row, index) => (NOT_OURS.test(cellText(row[column])) ? [index] : [])),
    labels,
    delimiter: delimiter === ";" ? ";" : ",",
    bom,
  };
  return { ...roster, upload };
}

/** In any language the name comes before the id, unless the teacher has moved the columns. */
function nameColumns(headings: readonly string[]): number[] {
  const columns = [...headings.keys()];
  const known = columns.filter((at) => /^(student|lastname|firstname)$/.test(headings[at] ?? ""));
  return known.length > 0 ? known : columns.slice(0, headings.indexOf("id"));
}

function studentsIn(
  rows: readonly string[][],
  headings: readonly string[],
  labels: readonly number[],
): Student[] {
  return rows.flatMap((cells, row): Student[] => {
    const cell = (heading: string): string => cellText(cells[headings.indexOf(heading)]);
    const details = filled({ id: cell("sisuserid"), login: cell("sisloginid"), canvasId: cell("id") });
    const nameParts = labels.map((at) => cellText(cells[at])).filter(Boolean);
    const student = { name: nameParts.join(", ") || cell("id"), ...details, row };
    return row === 0 || Object.keys(details).length === 0 || isTestStudent(student) ? [] : [student];
  });
}

/** Its name may be in any language, but its login is always a hash that Canvas made up. */
function isTestStudent({ name, id, login = "" }: Student): boolean {
  return !id && (/^(studenttest|teststudent)$/.test(squashed(name)) || /^[\da-f]{40}$/.test(login));
}

function assignmentsIn(
  header: readonly string[],
  labels: readonly number[],
  points: string[] = [],
): MarkColumn[] {
  return header.flatMap((heading, index) => {
    const [numbered, ...aliases] = ASSIGNMENT.exec(heading) ?? [];
    const isOther =
      labels.includes(index) ||
      [ABOUT_THE_STUDENT, NOT_AN_ASSIGNMENT].some((kind) => kind.test(squashed(heading)));
    const hasMaximum = !isOther && numberIn(points[index]) !== undefined;
    return numbered || hasMaximum ? [{ index, heading, aliases }] : [];
  });
}
