import { cellText, filled, numberIn, squashed } from "../../intake/roster/cells.js";
import type { ColumnChoice, RosterLayout, Table } from "../../intake/roster/layout.js";
import { HEADER_DEPTH, PLATFORM_FIT } from "../../intake/roster/layout.js";
import { InputError } from "../../model/errors.js";
import type { Roster, Student } from "../../model/roster.js";
import { rosterProblems } from "../../wording/roster.js";

/** `Lab 2 (731)`. Canvas's own totals have no number. */
const ASSIGNMENT = /^(.*?) ?\((\d+)\)$/;
const NOT_AN_ASSIGNMENT =
  /^(sis(user|login)id|integrationid|rootaccount|section|notes|)$|(current|final)(score|points|grade)|^override/;
const NOT_OURS = /^(ex|excused|n\/a)$/i;

export function canvasLayout(table: Table): RosterLayout | undefined {
  const headerRow = table.rows.slice(0, HEADER_DEPTH).findIndex((_row, index) => isHeader(table.rows, index));
  if (headerRow < 0) return undefined;
  const read = (choice: ColumnChoice) =>
    readGradebook({ ...table, rows: table.rows.slice(headerRow) }, choice);
  return { headerRow, fit: PLATFORM_FIT, read };
}

function isHeader(rows: readonly string[][], index: number): boolean {
  const header = rows[index] ?? [];
  const headings = header.map(squashed);
  if (headings.includes("id") && rows.slice(index + 1, index + 4).some(isPointsRow)) return true;
  if (![1, 2].includes(headings.indexOf("id"))) return false;
  return (
    headings.includes("sisloginid") ||
    (headings.includes("section") && header.some((cell) => ASSIGNMENT.test(cellText(cell))))
  );
}

function isPointsRow(row: readonly string[]): boolean {
  return row.some((cell) => squashed(cell) === "pointspossible");
}

/** In any language the name comes before the id, unless the teacher has moved the columns. */
function nameColumns(headings: readonly string[]): number[] {
  const columns = [...headings.keys()];
  const known = columns.filter((at) => /^(student|lastname|firstname)$/.test(headings[at] ?? ""));
  return known.length > 0 ? known : columns.slice(0, headings.indexOf("id"));
}

function readGradebook({ rows, delimiter, bom }: Table, choice: ColumnChoice): Roster {
  const header = (rows[0] ?? []).map(cellText);
  const headings = header.map(squashed);
  const idColumn = headings.indexOf("id");
  const labels = nameColumns(headings);

  const students = rows.flatMap((cells, row): Student[] => {
    const cell = (heading: string): string => cellText(cells[headings.indexOf(heading)]);
    const details = filled({ id: cell("sisuserid"), login: cell("sisloginid"), canvasId: cell("id") });
    const name = labels
      .map((at) => cellText(cells[at]))
      .filter(Boolean)
      .join(", ");
    const isTestStudent = /^(studenttest|teststudent)$/.test(squashed(name)) && !details.id;
    if (row === 0 || Object.keys(details).length === 0 || isTestStudent) return [];
    return [{ name: name || cell("id"), ...details, row }];
  });

  // The rows between the header and the students are labelled in the teacher's language.
  const points = rows
    .slice(1, students[0]?.row)
    .find(
      (row) =>
        isPointsRow(row) || (!cellText(row[idColumn]) && row.some((cell) => numberIn(cell) !== undefined)),
    );
  const assignments = header.flatMap((title, index) => {
    const isOther = index === idColumn || labels.includes(index) || NOT_AN_ASSIGNMENT.test(squashed(title));
    return ASSIGNMENT.test(title) || (!isOther && numberIn(points?.[index]) !== undefined) ? [index] : [];
  });
  if (assignments.length === 0 && choice.typed === undefined) return { students };

  const column = chooseColumn(header, assignments, choice);
  const maximum = cellText(points?.[column]);
  if (maximum && numberIn(maximum) === undefined) throw new InputError(rosterProblems.oddMaximum(maximum));
  return {
    students,
    upload: {
      platform: "canvas",
      rows,
      column,
      ...(numberIn(maximum) ? { maximum } : {}),
      locked: rows.flatMap((row, index) => (NOT_OURS.test(cellText(row[column])) ? [index] : [])),
      labels,
      delimiter: delimiter === ";" ? ";" : ",",
      bom,
    },
  };
}

function chooseColumn(
  header: readonly string[],
  assignments: number[],
  { typed, titles }: ColumnChoice,
): number {
  const plain = (text: string): string => cellText(text).toLowerCase();
  const wanted = (typed === undefined ? titles : [typed]).map(plain);
  const named = assignments.filter((index) => {
    const heading = plain(header[index] ?? "");
    return (ASSIGNMENT.exec(heading) ?? [heading]).some((part) => wanted.includes(part));
  });
  const [column, other] = typed === undefined && named.length === 0 ? assignments : named;
  if (column !== undefined && other === undefined) return column;
  const choices = assignments.map((index) => header[index] ?? "");
  throw new InputError(rosterProblems.whichColumn(choices, typed));
}
