import { cellText, filled, numberIn, squashed } from "../../intake/roster/cells.js";
import type { RosterLayout, Table } from "../../intake/roster/layout.js";
import { HEADER_DEPTH, PLATFORM_FIT } from "../../intake/roster/layout.js";
import { InputError } from "../../model/errors.js";
import type { Roster, Student } from "../../model/roster.js";
import { rosterProblems } from "../../wording/roster.js";

// A worksheet is written in the teacher's language, so outside English only its shape gives it away.

/** `Participant 5521`, `Teilnehmer/in5521`. */
const PARTICIPANT = /^(\p{L}\D+?) ?(\d+)$/u;
/** `Last modified (grade)`. */
const QUALIFIED = /\S ?[(（].+[)）]$/;

interface Columns {
  identifier: number;
  grade: number;
  /** -1 if there is none. */
  maximum: number;
}

export function moodleLayout(table: Table): RosterLayout | undefined {
  for (const headerRow of table.rows.slice(0, HEADER_DEPTH).keys()) {
    const rows = table.rows.slice(headerRow);
    const columns = columnsByHeading(rows) ?? columnsByShape(rows);
    if (columns)
      return { headerRow, fit: PLATFORM_FIT, read: () => readWorksheet({ ...table, rows }, columns) };
  }
  return undefined;
}

function columnsByHeading([header = [], ...body]: readonly string[][]): Columns | undefined {
  const headings = header.map(squashed);
  const [identifier, grade] = [headings.indexOf("identifier"), headings.indexOf("grade")];
  const maximum = headings.indexOf("maximumgrade");
  const isWorksheet =
    headings.includes("lastmodifiedgrade") || /^participant ?\d+$/i.test(cellText(body[0]?.[identifier]));
  return identifier >= 0 && grade >= 0 && isWorksheet ? { identifier, grade, maximum } : undefined;
}

/** Numbered participants first; later the marks, then one maximum for all, then two dates. */
function columnsByShape([header = [], ...body]: readonly string[][]): Columns | undefined {
  const prefixOf = (row: readonly string[] = []) => PARTICIPANT.exec(cellText(row[0]))?.[1];
  const prefix = prefixOf(body[0]);
  if (!prefix || prefixOf(header) === prefix || body.some((row) => prefixOf(row) !== prefix))
    return undefined;
  const dates = [...header.keys()].filter((column) => QUALIFIED.test(cellText(header[column]))).at(-2) ?? 0;
  const isMaximum = (column: number): boolean => {
    const first = numberIn(body[0]?.[column]);
    const isMark = (cell = ""): boolean => /^-?$/.test(cellText(cell)) || numberIn(cell) !== undefined;
    return Boolean(first) && body.every((row) => numberIn(row[column]) === first && isMark(row[column - 1]));
  };
  const maximum = [...header.keys()].findLast((column) => column > 1 && column < dates && isMaximum(column));
  return maximum === undefined ? undefined : { identifier: 0, grade: maximum - 1, maximum };
}

function readWorksheet({ rows, bom }: Table, { identifier, grade, maximum }: Columns): Roster {
  const headings = (rows[0] ?? []).map(squashed);
  if (headings.includes("scale")) throw new InputError(rosterProblems.moodleScale);
  const body = rows.slice(1);
  // Blind marking leaves the names out, and then the status comes second: the same words in many rows.
  const seconds = new Set(body.map((row) => row[1]));
  const hasNames = grade > 2 && headings[1] !== "status" && seconds.size > body.length / 2;
  const nameColumn = headings.includes("fullname") || !hasNames ? headings.indexOf("fullname") : 1;
  const emailColumn = headings.findIndex((_heading, column) => /^\S+@\S+$/.test(cellText(body[0]?.[column])));

  const students = rows.flatMap((cells, row): Student[] => {
    const cell = (column: number): string => cellText(cells[column]);
    const moodleId = /\d+$/.exec(cell(identifier))?.[0];
    if (row === 0 || !moodleId) return [];
    const details = filled({
      id: cell(headings.indexOf("idnumber")),
      login: cell(headings.indexOf("username")),
      email: cell(emailColumn),
      group: cell(headings.indexOf("group")),
    });
    return [{ name: cell(nameColumn) || cell(identifier), ...details, moodleId, row }];
  });

  const maxima = students.map(({ row = 0 }) => cellText(rows[row]?.[maximum])).filter(Boolean);
  const outOf = maxima.find(numberIn);
  if (!outOf && maxima[0]) throw new InputError(rosterProblems.oddMaximum(maxima[0]));
  const changeable = headings.indexOf("gradecanbechanged");
  const comments = headings.includes("feedbackcomments")
    ? headings.indexOf("feedbackcomments")
    : headings.length - 1;
  return {
    students,
    upload: {
      platform: "moodle",
      rows,
      column: grade,
      ...(outOf ? { maximum: outOf } : {}),
      locked: rows.flatMap((row, index) => (squashed(row[changeable]) === "no" ? [index] : [])),
      labels: [...headings.keys()].filter((column) => column !== grade && column !== comments),
      // What Moodle's upload form expects unless it is told otherwise.
      delimiter: ",",
      bom,
    },
  };
}
