import { DECISION_COLUMNS } from "../model/decision-row.js";
import type { DoubtKind } from "../model/doubt.js";
import { counted, listed, listedBriefly, shortened } from "./phrases.js";

const SAVE_AS_CSV = 'In your spreadsheet, choose Save As and "CSV UTF-8".';

const quoted = (text: string): string => `"${shortened(text, 60)}"`;
const didYouMean = (guess: string | undefined): string => (guess ? ` Did you mean ${quoted(guess)}?` : "");
const onLines = (lines: readonly number[]): string =>
  `${lines.length > 1 ? "lines" : "line"} ${listedBriefly(lines.map(String))}`;

export const fileProblems = {
  unreadable: (path: string, why: string): string =>
    `The decisions in ${path} cannot be read: ${why}.\nGive --decisions the path of a CSV file.`,
  workbook: (path: string): string => `${path} is a workbook or a zip, not a CSV file.\n${SAVE_AS_CSV}`,
  notText: (path: string): string => `${path} is not a text file.\n${SAVE_AS_CSV}`,
  otherEncoding: (path: string, line: number): string =>
    `${path} is in an encoding that it does not name, so line ${line} would be misread.\n${SAVE_AS_CSV}`,
  unclosedQuote: (path: string): string => `${path} has a " that is never closed.\nRemove it, or close it.`,
  noHeader: (path: string): string =>
    `${path} has no heading Student.\nAdd a first row with Student and any of ${DECISION_COLUMNS.slice(1, -1).join(", ")}.`,
  doubledHeading: (path: string, heading: string): string =>
    `${path} has two columns called ${heading}.\nMove what they hold into one.`,
};

export const decisionDoubts = {
  notFollowed: {
    id: "decision-not-followed",
    heading: "Rows of decisions.csv that could not be followed",
    nextStep:
      "Correct or remove each row. A mark that is held back stays out of the upload file until you do.",
  },
  odd: {
    id: "decision-odd",
    heading: "Rows of decisions.csv that may not do what you meant",
    nextStep: "Read each row again, and correct or remove it if need be.",
  },
  outdated: {
    id: "decision-outdated",
    heading: "Rows of decisions.csv about work or marks that have changed since",
    nextStep: "They still count. Remove each row, or confirm it by changing its Reason.",
  },
  unread: {
    id: "decisions-unread",
    heading: "Decisions that were not read",
    nextStep: "If they should count, save them as CSV, and run again with that file as --decisions.",
  },
  waiting: {
    id: "decision-waiting",
    heading: "Checks that wait on one that you decided on",
    nextStep:
      "They were not run, and still give 0. Decide on them too, or mend the check and run grade again.",
  },
} satisfies Record<string, DoubtKind>;

export const atLine = (line: number, who: string): string => (who ? `line ${line} (${who})` : `line ${line}`);

export const rowProblems = {
  heldBack: (problem: string): string => `${problem} The mark is held back.`,
  noStudent: "Student is empty. Put a student there, or * for the whole class.",
  nobody: (typed: string, guess: string | undefined): string =>
    `${quoted(typed)} is nobody on the roster, and no submission.${didYouMean(guess)}`,
  several: (typed: string, names: readonly string[]): string =>
    `${quoted(typed)} could be any of ${listedBriefly(names)}. Use an id or a login.`,
  noExercise: (typed: string, guess: string | undefined): string =>
    `${quoted(typed)} is not an exercise that was marked.${didYouMean(guess)}`,
  noCheck: (typed: string, guess: string | undefined): string =>
    `No check is called ${quoted(typed)}.${didYouMean(guess)}`,
  severalChecks: (typed: string, ids: readonly string[]): string =>
    `${quoted(typed)} could be any of ${listedBriefly(ids)}. Give the Exercise, and the check's id.`,
  noSubmission: (typed: string, guess: string | undefined): string =>
    `No submission is called ${quoted(typed)}.${didYouMean(guess)}`,
  needsRoster: "Submission gives work to a student on the roster. Give --roster, and name one student.",
  badSet: (typed: string): string => `Set must be a mark such as 7.5 or 80%, or EX. It is ${quoted(typed)}.`,
  badAdd: (typed: string): string => `Add must be points such as 5, -2.5 or 10%. It is ${quoted(typed)}.`,
  badLine: (typed: string): string => `Line must be a whole number from 1. It is ${quoted(typed)}.`,
  aboveMaximum: (mark: number, maximum: number): string =>
    `Set is ${mark}, and the most there is ${maximum}.`,
  dueOfPart: "A deadline is for the whole submission. Put Due in a row with no Exercise or Check.",
  spilt: (text: string): string =>
    `${quoted(text)} stands under no heading, so cells may have shifted. Put text that holds a comma in "quotes".`,
  oddHeading: (heading: string, guess: string | undefined): string =>
    `The column ${quoted(heading)} is not one that is read.${didYouMean(guess)}`,
  decidesNothing: "It names an exercise, a check or a line, and has no Set, Add or Comment.",
  contradicts: (column: string, lines: readonly number[]): string =>
    `Its ${column} contradicts ${onLines(lines)}, so neither is followed.`,
  noMark: (name: string): string =>
    `${name} has no graded work, so there is no mark to change. Use Set with no Exercise, or set every exercise.`,
  overruled: (line: number): string =>
    `It changes nothing, since line ${line} sets the mark that it is part of.`,
  repeats: (line: number): string => `It repeats line ${line}, and the points count twice.`,
  cutToMaximum: (maximum: number): string => `The mark would pass the maximum, so it stops at ${maximum}.`,
  unplaced: "The work has no such file or line, so the comment is shown without one.",
  workChanged: "The work has changed since this was decided.",
  workArrived: "There was no graded work when this was decided, and now there is.",
  scoreChanged: (from: number, to: number): string =>
    `The grader gave ${from} there when this was decided, and now gives ${to}.`,
  courseChanged: "The course's checks have changed since this was decided.",
  waiting: (titles: readonly string[], students: number): string =>
    `For ${counted(students, "submission")}: ${listed(titles.map(quoted))}.`,
};
