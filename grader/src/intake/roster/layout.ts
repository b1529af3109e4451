import type { Roster } from "../../model/roster.js";

/** One way of cutting a file into cells. */
export interface Table {
  rows: string[][];
  /** Each row's number in a spreadsheet, from 1. Empty rows are counted, and left out of `rows`. */
  lines: number[];
  delimiter: string;
  bom: boolean;
}

/** What it takes to pick the Canvas column. */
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
  read(choice: ColumnChoice): Roster;
}

/** The fit of a platform's own file, which beats any count of familiar headings. */
export const PLATFORM_FIT = 1000;

/** How many rows may stand above the header. */
export const HEADER_DEPTH = 20;

/** Gives nothing unless the table is of this kind. */
export type RosterRecogniser = (table: Table) => RosterLayout | undefined;
