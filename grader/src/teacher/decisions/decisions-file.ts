import { existsSync } from "node:fs";
import { cellText, squashed } from "../../intake/roster/cells.js";
import { HEADER_DEPTH, type Table } from "../../intake/roster/layout.js";
import { readTables } from "../../intake/roster/tables.js";
import {
  DECISION_COLUMNS,
  type DecisionCells,
  type DecisionColumn,
  type DecisionRow,
} from "../../model/decision-row.js";
import { InputError } from "../../model/errors.js";
import { keyMaker } from "../../system/key-maker.js";
import { fileProblems } from "../../wording/decisions.js";

export const DECISIONS_FILE = "decisions.csv";

/** The file as it was read, with all that it takes to write it back and lose nothing. */
export interface DecisionsFile {
  table: Table;
  /** Positions in the table's rows and columns. */
  header: number;
  columns: Map<DecisionColumn, number>;
  rows: DecisionRow[];
}

const COLUMNS_BY_HEADING = new Map(DECISION_COLUMNS.map((column) => [squashed(column), column]));
/** Their line breaks and spacing are the teacher's own. */
const PROSE: readonly DecisionColumn[] = ["Comment", "Reason"];
/** The apostrophe that keeps a spreadsheet from running a cell. */
const FORMULA_GUARD = /(^|[;\t\n])'(?=[\s"]*[=+\-@＝＋－＠])/g;

/** A file that is not there, or is empty, holds no decisions. */
export function readDecisions(path: string): DecisionsFile {
  const tables = existsSync(path) ? readTables(path, fileProblems) : [];
  if (tables.length === 0 || tables.some(({ rows }) => rows.length === 0)) {
    const table = { rows: [[...DECISION_COLUMNS]], lines: [1], delimiter: ",", bom: true };
    return decisionsIn(table, 0, path);
  }
  const headers = tables.flatMap((table) =>
    table.rows.slice(0, HEADER_DEPTH).flatMap((cells, header) => {
      const known = cells.flatMap((cell) => columnCalled(cell) ?? []);
      return known.includes("Student") ? [{ table, header, fit: known.length }] : [];
    }),
  );
  const [best] = headers.sort((a, b) => b.fit - a.fit);
  if (!best) throw new InputError(fileProblems.noHeader(path));
  return decisionsIn(best.table, best.header, path);
}

function columnCalled(heading: string): DecisionColumn | undefined {
  return COLUMNS_BY_HEADING.get(squashed(cellText(heading)));
}

function decisionsIn(table: Table, header: number, path: string): DecisionsFile {
  const headings = table.rows[header] ?? [];
  const columnAt = headings.map(columnCalled);
  const columns = new Map<DecisionColumn, number>();
  for (const [position, column] of columnAt.entries()) {
    if (column && columns.has(column)) throw new InputError(fileProblems.doubledHeading(path, column));
    if (column) columns.set(column, position);
  }

  const keyOf = keyMaker();
  const rows = table.rows.flatMap((texts, index): DecisionRow[] => {
    // Files that were pasted together have their header more than once.
    if (index <= header || texts.join() === headings.join()) return [];
    const cells: DecisionCells = {};
    const strays: DecisionRow["strays"] = [];
    for (const [position, raw] of texts.entries()) {
      const column = columnAt[position];
      const text = column && PROSE.includes(column) ? raw.trim() : cellText(raw);
      if (text === "") continue;
      if (column) cells[column] = text.replace(FORMULA_GUARD, "$1");
      else strays.push({ heading: cellText(headings[position]), text });
    }
    const key = keyOf(DECISION_COLUMNS.map((column) => cells[column]));
    return [{ line: table.lines[index] as number, cells, key, strays }];
  });
  return { table, header, columns, rows };
}
