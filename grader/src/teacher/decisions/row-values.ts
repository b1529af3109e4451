import { numberIn } from "../../intake/roster/cells.js";
import { DECISION_COLUMNS, type DecisionRow } from "../../model/decision-row.js";
import { InputError } from "../../model/errors.js";
import type { Deadline } from "../../model/final-mark.js";
import { nearest } from "../../model/nearest.js";
import { rounded } from "../../model/points.js";
import { rowProblems } from "../../wording/decisions.js";
import { zoneOf } from "../lateness/lateness.js";
import { readTypedTime } from "../lateness/typed-time.js";
import type { Decision, Subject } from "./decision.js";

// What is wrong with a row is thrown as an InputError.

type Values = Pick<Decision, "set" | "add" | "due" | "comment">;

const EXCUSED = /^(ex|excused)$/i;
/** A sign, a number and perhaps a percent sign. Accountants' spreadsheets put a negative number in brackets. */
const AMOUNT = /^(?<sign>[+\-−–(]?) ?(?<number>[\d.,]+(e[+-]?\d+)?) ?(?<percent>%?)\)?$/i;
const HEADING_OF_A_DECISION = /mark|score|grade|point|override|bonus|penalt|feedback|exten|deadline/i;

/** It only records that a doubt was looked at, or holds a remark about nobody. */
export function isOnlyANote({ cells, strays }: DecisionRow): boolean {
  const { Student: student, Reason: _reason, Checked: checked, ...others } = cells;
  return Object.keys(others).length + strays.length === 0 && (checked !== undefined || student === undefined);
}

/** A column of the teacher's own is left alone, unless it looks like a slip, or like the row's only decision. */
export function refuseStrays({ cells, strays }: DecisionRow): void {
  const hasDecision = [cells.Set, cells.Add, cells.Due, cells.Submission, cells.Comment].some(Boolean);
  const unused = DECISION_COLUMNS.filter((column) => !(column in cells));
  for (const { heading, text } of strays) {
    if (heading === "") throw new InputError(rowProblems.spilt(text));
    const guess = nearest(
      heading,
      unused.filter((column) => column[0] === heading[0]?.toUpperCase()),
    );
    if (guess || (!hasDecision && HEADING_OF_A_DECISION.test(heading)))
      throw new InputError(rowProblems.oddHeading(heading, guess));
  }
}

export function valuesIn({ cells }: DecisionRow, subject: Subject, deadline: Deadline | undefined): Values {
  const { Set: set, Add: add, Due: due, Comment: text, File: file, Line: line } = cells;
  const namesAPlace = [subject.exercise, file, line].some(Boolean);
  if (due && subject.exercise) throw new InputError(rowProblems.dueOfPart);
  if (namesAPlace && ![set, add, text, cells.Submission].some(Boolean))
    throw new InputError(rowProblems.decidesNothing);

  const values: Values = {};
  if (set) values.set = markIn(set, subject.maxScore);
  if (add) values.add = pointsIn(add, subject.maxScore);
  if (due) values.due = readTypedTime(due, zoneOf(deadline), deadline && Date.parse(deadline.due)).instant;
  if (text) values.comment = { text, file, line: line ? lineIn(line) : undefined };
  return values;
}

function markIn(typed: string, maxScore: number): number | "excused" {
  if (EXCUSED.test(typed)) return "excused";
  const mark = amountIn(typed, maxScore);
  // With a sign, it was meant for Add.
  if (mark === undefined || !/^[\d.,]/.test(typed.normalize("NFKC")))
    throw new InputError(rowProblems.badSet(typed));
  if (mark > maxScore) throw new InputError(rowProblems.aboveMaximum(mark, maxScore));
  return mark;
}

function pointsIn(typed: string, maxScore: number): number {
  const points = amountIn(typed, maxScore);
  if (points === undefined) throw new InputError(rowProblems.badAdd(typed));
  return points;
}

function amountIn(typed: string, maxScore: number): number | undefined {
  const { sign, number = "", percent } = AMOUNT.exec(typed.normalize("NFKC"))?.groups ?? {};
  // 07.05.2026 is what a spreadsheet makes of 7.5 where the decimal mark is a comma.
  const isDate = /([.,]).*\1/.test(number);
  const size = isDate ? undefined : numberIn(number.replace(/^[.,]/, "0$&"));
  if (size === undefined || !Number.isFinite(size)) return undefined;
  const points = percent ? (size * maxScore) / 100 : size;
  return rounded(sign === "" || sign === "+" ? points : -points);
}

function lineIn(typed: string): number {
  const line = numberIn(typed) ?? 0;
  if (!Number.isInteger(line) || line < 1) throw new InputError(rowProblems.badLine(typed));
  return line;
}
