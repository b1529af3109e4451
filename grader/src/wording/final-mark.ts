import type { Step } from "../model/final-mark.js";
import { counted } from "./phrases.js";

// Students read these too, so none gives a reason.

export const HOW_MARKED = "How the mark was reached";
export const BY_THE_GRADER = "Marked by the grader";
export const NOT_GRADED = "Not marked by the grader";
export const FINAL_MARK = "Final mark";
export const EXCUSED = "Excused";
export const NO_MARK = "No mark";
export const COMMENT = "From your teacher";
export const NOTHING_HANDED_IN = "No work of yours was found. If you did hand some in, tell your teacher.";

export function signed(points: number): string {
  if (points === 0) return "0";
  return points < 0 ? `−${-points}` : `+${points}`;
}

export function step({ kind, amount, forAll, change }: Step): string {
  const forWhom = forAll ? " for everyone" : "";
  switch (kind) {
    case "set":
      return `Set to ${amount}${forWhom}`;
    case "add":
      return `${counted(Math.abs(amount), "point")} ${amount < 0 ? "taken off" : "added"}${forWhom}`;
    case "leave-out":
      return `Left out${forWhom}, so the maximum is ${amount} lower`;
    case "late":
      return `Handed in late, by ${counted(amount, "started day")}`;
    case "limit":
      return change < 0 ? `A mark is at most ${amount}` : "A mark is at least 0";
  }
}

/** `2026-03-01T23:59:00+01:00` as `2026-03-01 23:59 (UTC+01:00)`. */
export function moment(iso: string): string {
  const [, day, time, seconds, offset] = /^(.{10})T(\d\d:\d\d)(:\d\d)?[.\d]*(.*)$/.exec(iso) ?? [];
  const zone = offset === "Z" || offset === "+00:00" ? "UTC" : `UTC${offset}`;
  return `${day} ${time}${seconds === ":00" ? "" : (seconds ?? "")} (${zone})`;
}

export function lateTimes(due: string, handedIn: string): string {
  const [one, other] = [moment(due), moment(handedIn)];
  const zone = other.slice(other.indexOf(" ("));
  return `Due ${one.replace(zone, "")}, handed in ${other}`;
}

export const decidedCheck = (each: Step): string => `The teacher's decision on this check: ${step(each)}.`;
