import { cellText, filled, numberIn, squashed } from "../../intake/roster/cells.js";
import { type ColumnChoice, gradebookLayout, type Table } from "../../intake/roster/layout.js";
import type { Roster, Student, UploadSheet } from "../../model/roster.js";
import { chooseColumnIfClear } from "../choose-column.js";

export const say = {
  sheet: "the grades that Blackboard gives for working offline",
  name: "Blackboard",
  noColumn:
    "The Blackboard file has no column that takes marks. Download the grades again with the assignment's column.",
  notAScore: (display: string): string =>
    `The Blackboard column shows its marks as "${display}", so a number might be misread. Set it to show Score or Points, and download the grades again.`,
};

/** `Lab 1 [Total Pts: 100 Score] |12345`. Blackboard finds the column by that number. */
const MARKS = /^(.*?) ?\[([^[\]]*)\] ?\|(\d+)$/;
/** A total has words before its number: `up to 30`. */
const POINTS = /: ?(\d[\d.,]*) ?(.*)$/;
const NOT_A_SCORE = /^(percentage|letter|text|complete ?\/ ?incomplete)$/i;
const EXEMPT = /^exempt/i;
/** Outside English the headings are translated, and keep this order. */
const STUDENT_HEADINGS = ["lastname", "firstname", "username", "studentid"];

export const blackboardGradeCentre = gradebookLayout(isHeader, readGradeCentre);

export function studentColumns({ rows: [header = []] }: Pick<UploadSheet, "rows">): number[] {
  const headings = header.map(squashed);
  if (headings.includes("username")) return STUDENT_HEADINGS.map((heading) => headings.indexOf(heading));
  return STUDENT_HEADINGS.map((_heading, at) => (MARKS.test(cellText(header[at])) ? -1 : at));
}

function isHeader(header: readonly string[]): boolean {
  const headings = header.map(squashed);
  const hasOwnHeadings = ["username", "lastaccess", "availability"].every((heading) =>
    headings.includes(heading),
  );
  return hasOwnHeadings || header.some((cell) => MARKS.test(cellText(cell)));
}

function readGradeCentre({ rows, bom }: Table, choice: ColumnChoice): Roster {
  const [lastName = -1, firstName = -1, username = -1, studentId = -1] = studentColumns({ rows });
  const students = rows.flatMap((cells, row): Student[] => {
    const cell = (column: number): string => cellText(cells[column]);
    const login = cell(username);
    const name = `${cell(firstName)} ${cell(lastName)}`.trim() || login;
    const isPreviewUser = login.endsWith("_previewuser");
    return row === 0 || !login || isPreviewUser
      ? []
      : [{ name, ...filled({ id: cell(studentId) }), login, row }];
  });
  const roster = { students, platform: "blackboard" };

  const columns = (rows[0] ?? []).map(cellText).flatMap((heading, index) => {
    const [, title = "", about = "", number = ""] = MARKS.exec(heading) ?? [];
    const [, maximum, display = ""] = POINTS.exec(about) ?? [];
    return maximum ? [{ index, heading, aliases: [title, number], maximum, display }] : [];
  });
  if (columns.length === 0 && choice.typed === undefined) return { ...roster, whyNoUpload: say.noColumn };
  const chosen = chooseColumnIfClear(say.name, columns, choice);
  if (typeof chosen === "string") return { ...roster, whyNoUpload: chosen };
  const { index: column, maximum, display } = chosen;
  if (NOT_A_SCORE.test(display)) return { ...roster, whyNoUpload: say.notAScore(display) };

  // The heading groups thousands, as in `1,000`, and gives at most two decimal places.
  const points = maximum.replace(/[.,](?=\d{3}(\D|$))/g, "");
  const upload: UploadSheet = {
    platform: "blackboard",
    rows,
    column,
    ...(numberIn(points) ? { maximum: points } : {}),
    locked: rows.flatMap((row, index) => (index > 0 && EXEMPT.test(cellText(row[column])) ? [index] : [])),
    labels: [lastName, firstName].filter((at) => at >= 0),
    delimiter: ",",
    bom,
  };
  return { ...roster, upload };
}
