import type { Mend } from "../model/mend.js";
import { counted } from "./phrases.js";

export const NOT_STARTED = "not started";
export const PUBLIC_ONLY = "on the public checks";
export const HIDDEN_TAG = "(hidden)";
export const ALL_CHECKS_PASS = "Every check passes. Well done!";
export const PUBLIC_CHECKS_PASS = "Every public check passes. Well done!";
export const LABELS = {
  test: "test",
  expected: "expected",
  received: "received",
  detail: "detail",
  output: "printed",
};

export const welcome = (course: string): string => `Welcome to ${course}!`;

export const firstSteps = (lesson: string, file: string, lastStep: string): string[] => [
  `  1. Read the lesson in ${lesson}`,
  `  2. Write your answer in ${file}`,
  `  3. ${lastStep}`,
];

export const checkWith = (command: string): string => `Check it with: ${command}`;

export const orWatch = (command: string): string => `     or on every save with: ${command}`;

export const nothingThere = (command: string): string =>
  `No answer was found there. To get the stub back, run: ${command}`;

export const stuck = (command: string): string => `If you are stuck, run: ${command}`;

export const progress = (folder: string, passed: number, all: number): string =>
  `${folder}: ${passed} of ${all} checks pass`;

export const waiting = (count: number): string =>
  `${counted(count, "more check is", "more checks are")} waiting on this one.`;

export const moreFailures = (count: number): string =>
  `${counted(count, "more check")} to look at after that.`;

export const nextStep = (command: string): string => `Start with the first one, then run: ${command}`;

export const nextExercise = (command: string): string => `For what comes next, run: ${command}`;

export const moreWillBeChecked = (count: number): string =>
  `More will be checked when your work is marked: ${counted(count, "hidden check")} on the same requirements, with other values.`;

export const hint = (text: string): string => `Hint: ${text}`;

export const note = (message: string, place: string | undefined): string =>
  `Note${place ? ` (${place})` : ""}: ${message}`;

export const CHANGE_TO = "Change it to:";
export const LINE_DELETED = "(delete this line)";

export const furtherSlip = (place: string, message: string): string => `Also at ${place}: ${message}`;

export function withThat({ passed, tried, leavesOutHidden }: Omit<Mend, "changes">): string {
  const outcome = `With that, ${passed} of ${tried} checks pass.`;
  return leavesOutHidden ? `${outcome} Hidden checks were not tried.` : outcome;
}

export const linesLeftOut = (count: number): string => `… ${counted(count, "more line")} …`;
