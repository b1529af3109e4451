import { counted, listed } from "./phrases.js";

export const REPORT = "Class report";
export const CONTENTS = "Sections";
export const SECTIONS = {
  attention: "Attention",
  spread: "Marks",
  "teach-again": "Teach again",
  students: "Students",
  lookalikes: "Look-alikes",
};
export const FIGURES = {
  graded: "Graded",
  median: "Median",
  mean: "Mean",
  fullMarks: "Full marks",
  notGraded: "Not graded",
  missing: "Missing",
  toMatch: "To match",
  pairs: "Look-alikes",
};
export const FOR_THE_TEACHER =
  "This page holds every student's work and the hidden tests. Send students their pages from feedback/ instead.";
export const NEEDS_SCRIPT =
  "The list of students and their code need JavaScript. Open this file in a browser.";
export const title = (course: string): string => `${REPORT}: ${course}`;
export const percentage = (value: number | undefined): string => (value === undefined ? "–" : `${value}%`);

export const WHOLE_CLASS = "The whole class";
export const SETTLED = "dealt with";

export const SPREAD = "Spread of marks";
export const ABOUT_SPREAD = "Students by their total, as a percentage.";
export const BY_EXERCISE = "By exercise";
export const ABOUT_BY_EXERCISE = "The marks of those who started, from 0 to 100%.";
export const band = (range: string, count: number): string => `${range}%: ${counted(count, "student")}`;
export const exerciseSummary = (started: number, median: number | undefined): string =>
  started > 0 ? `${started} started · median ${percentage(median)}` : "nobody started";

export const TEACH_AGAIN = "What to teach again";
export const ABOUT_TEACH_AGAIN =
  "The checks that most students failed, out of those who started the exercise. A check that only waits on another is not counted.";
export const NOTHING_FAILED = "Nobody failed a check in an exercise that they started.";
export const share = (failed: number, started: number): string => `${failed} of ${started}`;
export const moreChecks = (count: number): string => counted(count, "more check");
export const otherMessages = (count: number): string =>
  `${counted(count, "student")} failed it in other ways.`;
export const twins = (titles: readonly string[]): string =>
  `The same students failed ${counted(titles.length, "hidden check")}: ${titles.join(" · ")}`;
export const listStudents = (count: number): string =>
  count === 1 ? "List this student" : `List these ${count} students`;

export const SEARCH = "Search by name or id";
export const SHOW = "Show";
export const EVERYONE = "Everyone";
export const COLUMNS = { name: "Student", total: "Total" };
export const FLAGS = {
  late: "late",
  notGraded: "not graded",
  missing: "missing",
  unmatched: "not on the roster",
  ambiguous: "ambiguous",
  notes: "notes",
  decided: "decided",
  excused: "excused",
  held: "held back",
  lookalike: "look-alike",
};
export const MISSING = "On the roster, with nothing handed in.";
export const UNMATCHED = "This submission matches nobody on the roster.";
export const PERHAPS_MISSING = "On the roster, with no submission that is certainly theirs.";
export const ambiguous = (submissions: readonly string[], students: readonly string[]): string =>
  `The roster does not settle whose work is whose: ${listed(submissions)} may belong to ${listed(students, "or")}.`;
export const failedCheck = (check: string): string => `Failed: ${check}`;
export const showing = (shown: number, found: number): string => {
  if (found === 0) return "Nobody matches.";
  return shown < found ? `The first ${shown} of ${counted(found, "student")}` : counted(found, "student");
};
export const showAll = (count: number): string => `Show all ${count}`;

export const BACK = "← Back to the class";
export const PREVIOUS = "Previous";
export const NEXT = "Next";
export const NOT_A_ZERO = "This work has no mark, and is not counted as 0.";
export const COMMENT = "Comment";
export const givenTo = (name: string, why: string): string => `Given to ${name}. ${why}`;
export const ownMark = (name: string, mark: string): string => `${name}: ${mark}`;
export const NO_SOURCE = "No source was marked for this exercise.";
export const failures = (count: number): string => counted(count, "failure");
export const LOOKS_LIKE = "Looks like the work of";

export const ONLY_LEADS =
  "These are leads, and not proof: read the code and talk to the students. They never change a mark.";
export const ABOUT_LOOKALIKES =
  "Pairs whose answers are the same word for word, or share most of their uncommon code. Names, comments, layout, the stub and code that is common in the class are left out.";
export const NO_LOOKALIKES = "No pair stands out.";
export const ABOUT_MARKED_LINES =
  "Marked lines hold code that both have, and that few others in the class do.";
export const AND = "and";
export const morePairs = (count: number): string => counted(count, "more pair");
