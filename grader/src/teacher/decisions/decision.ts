import type { DecisionRow } from "../../model/decision-row.js";
import type { Doubt, DoubtKind } from "../../model/doubt.js";

/** Whom a row is about. With neither field, it is the whole class. */
export interface Whom {
  /** A position in the roster. */
  student?: number;
  /** An id. The row is about all who handed that work in. */
  submission?: string;
}

/** What a row is about: a check of an exercise, an exercise, or with neither the whole submission. */
export interface Subject {
  exercise?: string;
  check?: string;
  /** The check's. */
  title?: string;
  maxScore: number;
}

/** A row that has been understood. */
export interface Decision {
  row: DecisionRow;
  whom: Whom;
  subject: Subject;
  set?: number | "excused";
  add?: number;
  /** An instant, in milliseconds. */
  due?: number;
  comment?: { text: string; file?: string; line?: number };
}

export function isForAll({ whom }: Decision): boolean {
  return whom.student === undefined && whom.submission === undefined;
}

export function isAbout({ subject }: Decision, exercise?: string, check?: string): boolean {
  return subject.exercise === exercise && subject.check === check;
}

export function givesPoints({ set, add }: Decision): boolean {
  return typeof set === "number" || add !== undefined;
}

export function doubtAboutRow(kind: DoubtKind, { line, cells }: DecisionRow, message: string): Doubt {
  return { kind, message, row: { line, student: cells.Student ?? "" } };
}
