/** The headings of decisions.csv, in the order that a new file has them. */
export const DECISION_COLUMNS = [
  "Student",
  "Exercise",
  "Check",
  "Set",
  "Add",
  "Due",
  "Submission",
  "Comment",
  "File",
  "Line",
  "Reason",
  "Checked",
] as const;

export type DecisionColumn = (typeof DECISION_COLUMNS)[number];

/** A row as it is written. Empty cells are left out. */
export type DecisionCells = Partial<Record<DecisionColumn, string>>;

export interface DecisionRow {
  /** As a spreadsheet numbers it. */
  line: number;
  cells: DecisionCells;
  /** Stays the same when the row moves, and changes when it is edited. */
  key: string;
  /** What it holds under no heading, or under one that is not ours. */
  strays: { heading: string; text: string }[];
}

/** Under `Student`. */
export const WHOLE_CLASS = "*";
/** Under `Set`. */
export const EXCUSED = "EX";
