import type { Roster } from "../../model/roster.js";

/** One way of cutting a file into cells. */
export interface Table {
  rows: string[][];
  /** Each row's number in a spreadsheet, from 1. Empty rows are counted, and left out of `rows`. */
  lines: number[];
  delimiter: string;
  bom: boolean;
}

/** What it takes to pick a gradebook's column. */
export interface ColumnChoice {
  /** From `--column`. */
  typed: string | undefined;
  /** What is being marked. A column with exactly one of these titles needs no flag. */
  titles: readonly string[];
}

/** A kind of roster, recognised in a table. */
export interface RosterLayout {
  headerRow: number;
  /** The best fit wins. */
  fit: number;
  /** Whether it has a column for each assignment, for `--column` to choose among. */
  hasColumns?: boolean;
  read(choice: ColumnChoice): Roster;
}

/** The fit of a platform's own file, which beats any count of familiar headings. */
export const PLATFORM_FIT = 1000;

/** How many rows may stand above the header. */
export const HEADER_DEPTH = 20;

/** A platform's gradebook, which is known by its header. `read` is given the table from that row on. */
export function gradebookLayout(
  isHeader: (header: readonly string[], below: readonly string[][]) => boolean,
  read: (table: Table, choice: ColumnChoice) => Roster,
): RosterRecogniser {
  return (table) => {
    const top = table.rows.slice(0, HEADER_DEPTH);
    const headerRow = top.findIndex((row, at) => isHeader(row, table.rows.slice(at + 1, at + 4)));
    if (headerRow < 0) return undefined;
    const fromHeader = { ...table, rows: table.rows.slice(headerRow), lines: table.lines.slice(headerRow) };
    return { headerRow, fit: PLATFORM_FIT, hasColumns: true, read: (choice) => read(fromHeader, choice) };
  };
}

/** Gives nothing unless the table is of this kind. */
export type RosterRecogniser = (table: Table) => RosterLayout | undefined;
