import { cellText, filled, numberIn, squashed } from "../../intake/roster/cells.js";
import { HEADER_DEPTH, PLATFORM_FIT, type RosterLayout, type Table } from "../../intake/roster/layout.js";
import { readTime } from "../../intake/roster/times.js";
import { InputError } from "../../model/errors.js";
import type { Roster, Student, UploadSheet } from "../../model/roster.js";
import { rosterProblems } from "../../wording/roster.js";
import { commonest } from "../commonest.js";
import { type Columns, columnsOf } from "./columns.js";
import { readStatus } from "./status.js";
import * as say from "./wording.js";

const NO = /^(no|nein|non|nao|nee|nej|nei|nie|ne|nem|nu|ei|hayir|нет|ні|не|οχι|いいえ|否|아니오|아니요)$/;

export function moodleWorksheet(table: Table): RosterLayout | undefined {
  for (const headerRow of table.rows.slice(0, HEADER_DEPTH).keys()) {
    const rows = table.rows.slice(headerRow);
    const columns = columnsOf(rows);
    if (columns) return { headerRow, fit: PLATFORM_FIT, read: () => readWorksheet(rows, columns, table.bom) };
  }
  return undefined;
}

/** The importer needs the identifier and the grade's date. It would take comments too, and lose their formatting. */
export function columnsNeeded({ rows }: UploadSheet): number[] {
  const { identifier = 0, name, email, maximum, gradeChanged } = columnsOf(rows) ?? {};
  return [identifier, name, email, maximum, gradeChanged].filter((column) => column !== undefined);
}

function readWorksheet(rows: string[][], columns: Columns, bom: boolean): Roster {
  const students = studentsIn(rows, columns);
  const roster = { students, platform: "moodle" };
  if (columns.scale >= 0) return { ...roster, whyNoUpload: say.GRADED_WITH_SCALE };
  if (columns.grade < 0) return { ...roster, whyNoUpload: say.NOT_GRADED };

  const maxima = students.map(({ row = 0 }) => cellText(rows[row]?.[columns.maximum])).filter(Boolean);
  const maximum = maxima.find((cell) => numberIn(cell));
  if (!maximum && maxima[0]) throw new InputError(rosterProblems.oddMaximum(maxima[0]));
  const isLocked = (row: string[]): boolean => NO.test(squashed(row[columns.changeable]).normalize("NFC"));
  const upload: UploadSheet = {
    platform: "moodle",
    rows,
    column: columns.grade,
    ...filled({ maximum }),
    locked: rows.flatMap((row, index) => (isLocked(row) ? [index] : [])),
    labels: [columns.identifier, columns.name, columns.email].filter((column) => column >= 0),
    // What Moodle's upload form expects unless it is told otherwise.
    delimiter: ",",
    bom,
  };
  return { ...roster, upload };
}

function studentsIn(rows: readonly string[][], columns: Columns): Student[] {
  // Once anyone has a deadline of their own, everyone's is listed.
  const usualDeadline = readTime(commonest(rows.slice(1).map((cells) => cells[columns.due]))) ?? "";
  return rows.flatMap((cells, row): Student[] => {
    const cell = (column: keyof Columns): string => cellText(cells[columns[column]]);
    const moodleId = /\d+$/.exec(cell("identifier"))?.[0];
    if (row === 0 || !moodleId) return [];

    const status = readStatus(cell("status"));
    const handedInAt = readTime(cell("workChanged"));
    const deadline = readTime(cell("due")) ?? "";
    const extendedTo = status.extendedTo ?? (deadline > usualDeadline ? deadline : undefined);
    const details = filled({
      identifier: cell("identifier"),
      status: cell("status"),
      attempt: attemptIn(cell("workChanged"), status.hasAttempt),
      draft: status.isDraft ? "yes" : undefined,
      marked: status.hasFollowUp ? "before the work" : whenMarked(cell("gradeChanged"), handedInAt),
    }) as Record<string, string>;
    const known = filled({
      id: cell("id"),
      login: cell("login"),
      email: cell("email"),
      group: cell("group"),
    });
    const handIn = { ...filled({ handedInAt, extendedTo }), ...(status.isLate && { late: true as const }) };
    return [{ name: cell("name") || cell("identifier"), ...known, moodleId, ...handIn, details, row }];
  });
}

function attemptIn(workChanged: string, hasAttempt: boolean | undefined): "made" | "none" | undefined {
  if (hasAttempt !== undefined) return hasAttempt ? "made" : "none";
  if (workChanged === "") return undefined;
  return workChanged === "-" ? "none" : "made";
}

/** A mark whose date cannot be read may be the newer, and so is not replaced unasked. */
function whenMarked(gradeChanged: string, handedInAt = ""): "since the work" | "before the work" | undefined {
  if (/^-?$/.test(gradeChanged)) return undefined;
  const markedAt = readTime(gradeChanged);
  return markedAt && markedAt < handedInAt ? "before the work" : "since the work";
}
