import type { CheckResult } from "../model/check-result.js";
import type { Exercise } from "../model/course.js";
import { total } from "../model/points.js";
import type { GradedSubmission } from "../model/result.js";
import { counted, listed } from "./phrases.js";

// For students

export const NOT_MARKED = "Not marked";
export const NOT_A_MARK = "The grader could not run. This is not a mark of 0. Please tell your teacher.";
export const ZERO_OF_ZERO_IS_NO_MARK =
  "The grader could not run. Classroom 50 shows that as 0/0, which is not a mark. Please tell your teacher.";
export const HIDDEN_CHECK_FAILED =
  "This check tries the task's requirements with other values, which are not shown.";
export const NO_ANSWER = "no answer found";
export const TABLE_HEADING = "| exercise | points | checks |";
export const MORE_AT_HOME =
  "There is more than fits here. Run `node grader/bin/typegrade.js test` to see the rest.";

export const checkTitle = ({ title, hidden }: CheckResult): string => `${title}${hidden ? " (hidden)" : ""}`;

export const testName = (exercise: string, check: CheckResult): string => `${exercise}: ${checkTitle(check)}`;

export const foldedName = (name: string, count: number): string => `${name}: ${counted(count, "check")}`;

export const checksPassed = (passed: number, all: number): string => `${passed} of ${all} pass`;

export const points = ({ score, maxScore }: GradedSubmission): string => `Points ${score}/${maxScore}`;

export function whatTheScoreIs({ exercises }: GradedSubmission): string {
  const withheld = total(
    exercises.flatMap((exercise) => exercise.withheld ?? []),
    "points",
  );
  const hasHidden = exercises.some(({ checks }) => checks.some(({ hidden }) => hidden));
  const scope = hasHidden
    ? "It includes the hidden checks."
    : `It counts the public checks only${withheld > 0 ? `; hidden checks are worth ${withheld} more` : ""}.`;
  return `This score is feedback: your mark comes from your teacher's own run. ${scope}`;
}

export const publicPoints = (lines: readonly string[], checks: number, worth: number): string[] => [
  "Points on the public checks:",
  ...lines,
  ...(checks > 0
    ? [
        "",
        `${counted(checks, "hidden check")}, worth ${worth} more, will be shown when the marks are published.`,
      ]
    : []),
];

export const nothingMarked = (reason: string): string =>
  `No work could be marked. ${reason} Then hand it in again.`;

export const noWork = ([first]: readonly Exercise[]): string =>
  `Keep your files in their folders, such as exercises/${first?.folder}/${first?.entry}.`;

/** One line that Markdown shows as it is. */
export const markdownText = (text: string): string =>
  text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>|&~$@#]/g, "\\$&");

// For teachers

export const reportIsIn = (path: string): string => `The JUnit report is ${path}`;

export const noPlatform = (typed: string | undefined, names: readonly string[]): string =>
  `${typed === undefined ? "This is no platform that autograde knows" : `There is no platform called "${typed}"`}. Give --platform one of ${listed(names, "or")}.\nTo check work on your own computer, use test or grade.`;

export const noSubmission = (path: string): string =>
  `There is nothing at ${path}\nRun autograde in the platform's working folder, or give it the submission's path.`;

export const cannotWriteResults = (folder: string, problem: string): string =>
  `The results cannot be written in ${folder} (${problem}). Give --out a folder that you can write to.`;

export const variableMissing = (name: string): string =>
  `The variable ${name} is not set, and the result needs it. Classroom 50 sets it; to try autograde elsewhere, set it yourself.`;

export const bundleTooLarge = (size: number, limit: number): string =>
  `The bundle packs to ${size.toFixed(1)} MiB, and Classroom 50 takes ${limit}. Choose fewer exercises with --exercise, or make their files smaller.`;

export const notOurZip = (path: string): string =>
  `${path} exists, and is not an earlier autograder. Nothing was written. Give --out another name, ending in .zip.`;

export const classroom50Written = (path: string, worth: number, withHidden: boolean): string[] => [
  `The Classroom 50 bundle is in ${path}, and marks out of ${worth}.`,
  withHidden
    ? "It holds the hidden tests. Classroom 50 serves bundles publicly, so anyone can read them, your students too."
    : "It holds the public checks only, because Classroom 50 serves bundles publicly.",
  "Its scores are feedback, since a student can forge them. Take final marks from your own run of grade.",
  "",
  "Commit its contents to <classroom>/autograders/<assignment>/ in your classroom50 repository.",
];

export const gradescopeWritten = (path: string, worth: number, withHidden: boolean): string[] => [
  `The Gradescope autograder is ${path}`,
  withHidden
    ? "It holds the hidden tests, so keep it from students. They see those verdicts once you publish the marks."
    : "It holds the public checks only.",
  "",
  `Upload it under Configure Autograder, and set the autograder's points to ${worth}.`,
];
