import { counted } from "./phrases.js";

export const HIDDEN = "hidden";
export const TIMED_OUT = "ran out of time";
export const HINT = "Hint";
export const LATE = "handed in late";
export const NOT_STARTED = "not started";
export const NOT_MARKED = "Not marked yet";
export const ALL_PASS = "Every check passes. Well done!";
export const LABELS: Record<string, string> = {
  test: "Test",
  expected: "Expected",
  received: "Received",
  detail: "Detail",
  output: "Printed",
};

export const ABOUT_HIDDEN =
  "A hidden check tries the same requirements with other values. Those values stay private, so you see its title and a hint.";
export const NOT_A_ZERO =
  "Your work could not be marked. This is not a mark of 0: please talk to your teacher.";
export const GRADER_FAILED = "The fault lies with the marking program, and not with your work.";

export const title = (course: string, name: string): string => `Feedback for ${name}: ${course}`;

export const pointsLost = (points: number): string => `−${counted(points, "point")}`;

export const waiting = (checks: number, points: number): string =>
  `${counted(checks, "more check is", "more checks are")} waiting on this one (${counted(points, "point")}):`;

export const passed = (count: number, all: number): string => `${count} of ${counted(all, "check")} passed`;

export const notStarted = (folder: string): string =>
  `No answer was found in ${folder}/src. If you did write one, check what you handed in and tell your teacher.`;

export const withheld = (checks: number, points: number): string =>
  `This mark leaves out ${counted(checks, "hidden check")}, worth ${counted(points, "point")}, that this copy of the course does not hold.`;

export const provenance = (version: string, course: string, seed: number, work?: string): string =>
  `Marked by typegrade ${version} · course ${course} · seed ${seed}${work ? ` · work ${work}` : ""}`;
