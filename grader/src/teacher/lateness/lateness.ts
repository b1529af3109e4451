import { latenessDoubts } from "../../lms/doubts.js";
import { handInOf } from "../../lms/hand-in.js";
import type { Doubt } from "../../model/doubt.js";
import type { Deadline, FinalMark } from "../../model/final-mark.js";
import { aboutRow, type MarkRow, markRows } from "../../model/mark-rows.js";
import type { Results } from "../../model/result.js";
import { lateDoubts, lateness } from "../../wording/lateness.js";
import { DAY, instantOfIso, isoIn, machineZone } from "./time-zones.js";

export function zoneOf(deadline: Deadline | undefined): string {
  return deadline?.timeZone ?? machineZone();
}

/** Goes by the time that the platform recorded, or without one by its word. `ownDue` is the teacher's extension. */
export function latenessOf(
  { student, submission }: Pick<MarkRow, "student" | "submission">,
  deadline: Deadline | undefined,
  ownDue: number | undefined,
): FinalMark["late"] {
  if (!submission) return undefined;
  const { time, isFlaggedLate, extendedTo } = handInOf(submission, student);
  const canCompare = time !== undefined && (ownDue !== undefined || deadline !== undefined);
  // The platform's word is about its own deadline, which an extension here replaces.
  if (!canCompare) return isFlaggedLate && ownDue === undefined ? {} : undefined;

  const zone = zoneOf(deadline);
  const granted = [deadline?.due, extendedTo].flatMap((iso) => (iso ? instantOfIso(iso, zone) : []));
  const due = ownDue ?? Math.max(...granted);
  const handedIn = Math.floor(instantOfIso(time, zone) / 1000) * 1000;
  return handedIn > due ? { due: isoIn(zone, due), handedIn: isoIn(zone, handedIn) } : undefined;
}

/** A day is 24 hours, counted from the deadline. 0 if the times are not known. */
export function startedDays(late: FinalMark["late"]): number {
  return Math.ceil(millisecondsLate(late) / DAY);
}

function millisecondsLate({ due, handedIn }: FinalMark["late"] = {}): number {
  return due && handedIn ? Date.parse(handedIn) - Date.parse(due) : 0;
}

export function doubtsOfLateness(results: Results): Doubt[] {
  const { deadline } = results;
  const rows = markRows(results);
  const late = rows.flatMap((row): Doubt[] => {
    const { late, steps, excused } = row.final;
    if (!late || excused) return [];
    const pointsOff = -(steps.find(({ kind }) => kind === "late")?.change ?? 0);
    const message = late.due ? lateness.late(millisecondsLate(late), pointsOff) : lateness.flagged;
    return [{ kind: lateDoubts.late, message, ...aboutRow(row) }];
  });
  if (!deadline) return late;
  return [...withoutTimes(rows), ...late, ...(deadline.penalty > 0 ? latenessDoubts(results) : [])];
}

function withoutTimes(rows: readonly MarkRow[]): Doubt[] {
  const handedIn = rows.filter(({ submission }) => submission);
  const untimed = handedIn.filter((row) => row.submission && !handInOf(row.submission, row.student).time);
  if (untimed.length === handedIn.length) return [{ kind: lateDoubts.noTime, message: lateness.noTimes }];
  return untimed.map((row) => ({ kind: lateDoubts.noTime, message: "", ...aboutRow(row) }));
}
