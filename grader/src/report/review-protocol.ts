import type { DecisionCells, DecisionRow } from "../model/decision-row.js";
import type { Standing } from "./standing.js";

// What the page of `review` and its server say to each other.

/** In characters. */
export const LONGEST_CELL = 5000;

/** An entry of the list, by its number, a student, by their position in the roster, or with neither the class. */
export interface Target {
  entry?: number;
  student?: number;
}

export interface Change {
  /** One new row for each target. The server fills in `Student`. */
  add?: { targets: Target[]; cells: DecisionCells };
  /** The keys of rows. */
  remove?: string[];
}

export type Request =
  | ({ action: "change" } & Change)
  | { action: "undo" }
  /** What to do about rows that were made here, and that another program has since removed. */
  | { action: "restore" | "let-go" };

export interface ShownRow extends Omit<DecisionRow, "strays"> {
  /** Absent if the row names nobody. */
  target?: Target;
}

export interface CourseCheck {
  exercise: string;
  check: string;
  title: string;
  maxScore: number;
}

/** All that a decision can change. */
export interface Marks {
  version: number;
  standing: Standing;
  /** The HTML of the figures, the doubts and the charts. */
  summary: string;
  rows: ShownRow[];
  checks: CourseCheck[];
  /** Each student on the roster, told apart from their namesakes. */
  roster: { label: string; name: string; hasWork: boolean }[];
  timeZone: string;
}

export interface Reply {
  /** Changes when the class is marked again, and the page must then be loaded again. */
  edition: string;
  /** Left out if the page has this version already. */
  marks?: Marks;
  isWriting: boolean;
  /** Why decisions.csv cannot be read, or the other files written. */
  trouble?: string;
  /** Why the request was not carried out. */
  refusal?: string;
  canUndo: boolean;
  lostRows: number;
}
