import { cellText, filled, numberIn, squashed } from "../../intake/roster/cells.js";
import { type ColumnChoice, gradebookLayout, type Table } from "../../intake/roster/layout.js";
import type { Roster, Student, UploadSheet } from "../../model/roster.js";
import { chooseColumnIfClear } from "../choose-column.js";

export const say = {
  sheet: "the Brightspace grades (Grades > Export)",
  name: "Brightspace",
  noColumn:
    'The Brightspace file has no "Points Grade" column. Export the grades again with "Points grade" and the assignment ticked.',
  noEndOfLine:
    'The Brightspace file has lost its "End-of-Line Indicator" column, which the import needs. Export the grades again.',
};

/** `Lab 1 Points Grade <Numeric MaxPoints:100 Weight:10>`. */
const MARKS = /^(.*?) Points Grade(?: ?<(.*)>)?$/i;
const END_OF_LINE = "endoflineindicator";
const NAMES = ["lastname", "firstname"];
const KEYS = ["orgdefinedid", "username"];

export const brightspaceGrades = gradebookLayout(isHeader, readGrades);

export function columnsNeeded({ rows: [header = []] }: UploadSheet): number[] {
  const headings = header.map(squashed);
  return [...KEYS, ...NAMES, END_OF_LINE].map((heading) => headings.indexOf(heading));
}

function isHeader(header: readonly string[]): boolean {
  const headings = header.map(squashed);
  return (
    headings.includes("orgdefinedid") || (headings.includes("username") && headings.includes(END_OF_LINE))
  );
}

function readGrades({ rows, bom }: Table, choice: ColumnChoice): Roster {
  const headings = (rows[0] ?? []).map(squashed);
  const students = rows.flatMap((cells, row): Student[] => {
    const cell = (heading: string): string => cellText(cells[headings.indexOf(heading)]);
    // The export puts `#` before these, so that a spreadsheet keeps their zeros.
    const [id, login] = KEYS.map((heading) => cell(heading).replace(/^#/, ""));
    const name = `${cell("firstname")} ${cell("lastname")}`.trim() || login || id;
    return row === 0 || !name ? [] : [{ name, ...filled({ id, login, email: cell("email") }), row }];
  });
  const roster = { students, platform: "brightspace" };

  const columns = (rows[0] ?? []).map(cellText).flatMap((heading, index) => {
    const [isMarks, title = "", about = ""] = MARKS.exec(heading) ?? [];
    const maximum = /Max ?Points: ?([\d.,]+)/i.exec(about)?.[1];
    return isMarks ? [{ index, heading, aliases: [title, `${title} Points Grade`], maximum }] : [];
  });
  if (columns.length === 0 && choice.typed === undefined) return { ...roster, whyNoUpload: say.noColumn };
  const chosen = chooseColumnIfClear(say.name, columns, choice);
  if (typeof chosen === "string") return { ...roster, whyNoUpload: chosen };
  const { index: column, maximum } = chosen;
  if (!headings.includes(END_OF_LINE)) return { ...roster, whyNoUpload: say.noEndOfLine };

  const upload: UploadSheet = {
    platform: "brightspace",
    rows,
    column,
    ...(numberIn(maximum) ? { maximum } : {}),
    locked: [],
    labels: NAMES.map((heading) => headings.indexOf(heading)).filter((at) => at >= 0),
    delimiter: ",",
    bom,
  };
  return { ...roster, upload };
}
