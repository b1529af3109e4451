import { cellText, numberIn } from "../intake/roster/cells.js";
import { scaled, total } from "../model/points.js";
import type { Results } from "../model/result.js";
import type { Student, UploadSheet } from "../model/roster.js";
import { earlierMarks } from "./earlier-uploads.js";
import type { LearningPlatform, UploadFormat } from "./learning-platform.js";
import { platformNamed } from "./platforms.js";

/** What the teacher has settled on for one student. `decided` if a decision about them alone shaped it. */
export type FinalMark = { score: number; maxScore: number; decided?: boolean } | "excused";

/** Gives nothing for a student whose mark on the platform is to stay as it is. */
export type MarkOf = (student: Student) => FinalMark | undefined;

/** A mark that the platform has already, and the one that the student has here. */
export interface Change {
  student: Student;
  theirs: string;
  ours: string;
}

export interface UploadPlan {
  platform: LearningPlatform;
  format: UploadFormat;
  sheet: UploadSheet;
  firstStudentRow: number;
  /** What the file sets, in the sheet's order. */
  cells: Map<Student, string>;
  /** In the file, in place of another mark. */
  replaced: Change[];
  /** In the file, with another mark than in an earlier file, though the sheet shows neither. */
  changedUnseen: Student[];
  /** Left out: excused or locked on the platform. */
  locked: Student[];
  /** Left out: somebody has marked this same work on the platform. */
  markedByHand: Change[];
  /** Left out: excused here, which this platform's file cannot say. */
  toExcuseByHand: Student[];
}

/** Decides, for each student with a mark, whether it goes into the upload file. */
export function planUpload(
  { roster, course }: Results,
  markOf: MarkOf,
  store?: string,
): UploadPlan | undefined {
  const sheet = roster?.upload;
  const platform = platformNamed(sheet?.platform);
  const format = platform?.upload;
  if (!sheet || !format) return undefined;

  const maximum = numberIn(sheet.maximum) ?? total(course.exercises, "maxScore");
  const earlierMarksOf = earlierMarks(store, platform);
  const plan: UploadPlan = {
    platform,
    format,
    sheet,
    firstStudentRow: roster.students[0]?.row ?? 1,
    cells: new Map(),
    replaced: [],
    changedUnseen: [],
    locked: [],
    markedByHand: [],
    toExcuseByHand: [],
  };

  for (const student of roster.students) {
    const { row = -1 } = student;
    const mark = markOf(student);
    if (!mark || !sheet.rows[row]) continue;
    const ours = mark === "excused" ? format.excused : numberCell(scaled(mark, maximum), sheet);
    const theirs = markIn(sheet.rows[row][sheet.column], format);
    const differs = theirs !== undefined && !isSameMark(theirs, ours);
    const sentBefore = earlierMarksOf(student);

    if (sheet.locked.includes(row)) {
      if (mark !== "excused" && !isSameMark(theirs, ours)) plan.locked.push(student);
    } else if (ours === undefined) {
      if (mark === "excused") plan.toExcuseByHand.push(student);
    } else if (differs && !isDecided(mark) && isByHand(student, theirs, sentBefore, format)) {
      plan.markedByHand.push({ student, theirs, ours });
    } else {
      plan.cells.set(student, ours);
      if (differs) plan.replaced.push({ student, theirs, ours });
      if (theirs === undefined && sentBefore.some((sent) => !isSameMark(sent, ours)))
        plan.changedUnseen.push(student);
    }
  }
  return plan;
}

function isDecided(mark: FinalMark): boolean {
  return mark === "excused" || mark.decided === true;
}

/** It was given since the work last changed, and did not come from an upload file of ours. */
function isByHand(student: Student, theirs: string, sentBefore: string[], format: UploadFormat): boolean {
  const isOurs = sentBefore.some((sent) => isSameMark(sent, theirs));
  return !isOurs && format.datedMarks?.isNewerThanWork(student) === true;
}

function markIn(cell: string | undefined, { noMark }: UploadFormat): string | undefined {
  const text = cellText(cell);
  return /^-?$/.test(text) || noMark?.test(text) ? undefined : text;
}

function isSameMark(one: string | undefined, other: string | undefined): boolean {
  return (numberIn(one) ?? one) === (numberIn(other) ?? other);
}

/** With the decimal mark that the platform wrote its maximum with. */
function numberCell(mark: number | undefined, { maximum = "" }: UploadSheet): string | undefined {
  const decimalMark = /,[^.]*$/.test(maximum) ? "," : ".";
  return mark?.toString().replace(".", decimalMark);
}
