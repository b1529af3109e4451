import type { DoubtKind } from "../model/doubt.js";

const SWAP_IT = "put it in the marked one's place and run grade again, or set the mark in decisions.csv";

export const BETTER_VERSION: DoubtKind = {
  id: "better-version",
  heading: "Another version of the answer would score more",
  nextStep: `Decide which version counts. To count the other, ${SWAP_IT}.`,
};

export const WORSE_VERSION: DoubtKind = {
  id: "worse-version",
  heading: "Another version of the answer would score less",
  nextStep: `It is most likely a backup, and then the mark stands. To count it instead, ${SWAP_IT}.`,
};

export const UNMARKED_VERSION: DoubtKind = {
  id: "unmarked-version",
  heading: "Another version of the answer was not marked",
  nextStep: `Look at it. If it is the one that counts, ${SWAP_IT}.`,
};

export const MARKED_ELSEWHERE: DoubtKind = {
  id: "marked-elsewhere",
  heading: "The work was not in its place, so a copy was marked",
  nextStep: "Check that the copy is the student's own work. If it is, the mark stands.",
};

export const NOT_SOURCE: DoubtKind = {
  id: "not-source",
  heading: "A source file is empty, or is not source code",
  nextStep: "The work may have been lost when it was saved or sent. Ask the student for the file itself.",
};

export const IN_JAVASCRIPT: DoubtKind = {
  id: "answer-in-javascript",
  heading: "The answer is in JavaScript, and the exercise is in TypeScript",
  nextStep: "If that should cost points, set the mark in decisions.csv.",
};

export const OVERLOOKED: DoubtKind = {
  id: "work-in-another-file",
  heading: "The answer is missing or untouched, and another file may hold the work",
  nextStep:
    "Open that file. If it is the work, put it in its place and run grade again, or set the mark in decisions.csv.",
};

export const UNCLEAR_FILES: DoubtKind = {
  id: "unclear-files",
  heading: "Source files that fit no exercise",
  nextStep: "Open them. Name each answer after its exercise, and run grade again.",
};

export const UNREAD: DoubtKind = {
  id: "part-not-read",
  heading: "A part of the submission was not read",
  nextStep: "If the work may be in that part, mend it as the message says and run grade again.",
};
