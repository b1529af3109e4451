import type { DoubtKind } from "../model/doubt.js";
import type { FinalMark } from "../model/final-mark.js";
import { counted, listed, listedBriefly } from "./phrases.js";

const MOST_CANDIDATES = 6;
const MOST_GROUPS = 12;

export const ATTENTION = "Needs your attention";
export const ALL_WELL = "Nothing needs your attention.";
export const NEXT_STEP = "Next:";

export const heading = (kind: DoubtKind, count: number): string => `${kind.heading} (${count})`;
export const more = (count: number): string => `And ${count} more.`;
export const wholeList = (report: string, review: string): string =>
  `${report} has the whole list. To work through it: ${review}`;
export const settled = (count: number): string =>
  `${counted(count, "doubt")} that you have dealt with ${count === 1 ? "is" : "are"} not listed.`;
export const inExercise = (who: string, folder: string): string => `${who} (${folder})`;
export const withId = (name: string, id: string): string => `${name} [${id}]`;
export const perhapsOf = (ids: readonly string[], names: readonly string[]): string =>
  `${listedBriefly(ids)} (${listed(names.slice(0, MOST_CANDIDATES), "or")}${names.length > MOST_CANDIDATES ? " or others" : ""})`;
/** A group's name holds "and" already. */
export const everyone = (names: readonly string[]): string =>
  names.length <= MOST_GROUPS && names.some((name) => name.includes(" and "))
    ? names.join("; ")
    : listedBriefly(names);
export const withMessage = (who: string, message: string): string =>
  [who, message].filter(Boolean).join(": ");

export const markingDoubts = {
  graderFailed: {
    id: "grader-failed",
    heading: "Not graded, by a fault of the grader or of this machine",
    nextStep: "The mark is blank, never 0. Put the cause right and run grade again: only these are tried.",
  },
  notGraded: {
    id: "not-graded",
    heading: "Not graded",
    nextStep: "The mark is blank, never 0. Ask for the work again, or give a mark with Set in decisions.csv.",
  },
  stub: {
    id: "stub-earns-points",
    heading: "Points for handing in the starter unchanged",
    nextStep: "Run verify to see which checks the starter passes. Mend them, and run grade again.",
  },
  notice: {
    id: "notice",
    heading: "Not handed in as expected",
    nextStep: "Check that the right files were marked. If not, move them into place and run grade again.",
  },
} satisfies Record<string, DoubtKind>;

export const stubEarns = (folder: string, points: number): string =>
  `It earns ${counted(points, "point")} in ${folder}.`;

const READ_IT = "Read the code in the report. If the work deserves more, set its mark in decisions.csv.";

export const uncheckedWork = {
  missingFile: {
    id: "answer-file-missing",
    heading: "The exercise's folder was handed in without its answer, so it gets 0",
    nextStep: "The file may have been lost when it was synced or packed. Ask the student for it.",
  },
  outOfReach: {
    id: "out-of-reach",
    heading: "0 for work that is misnamed or not exported",
    nextStep: READ_IT,
  },
  stoppedWhileLoading: {
    id: "stops-while-loading",
    heading: "The code stops while it loads, so no test of its behaviour ran",
    nextStep: `The cause is often a line that only tries the code out. ${READ_IT}`,
  },
  lacks: (paths: readonly string[]): string => `It lacks ${listedBriefly(paths)}.`,
};

export const regradeDoubts = {
  moved: {
    id: "moved",
    heading: "Marks that moved since the last run",
    nextStep: "If the earlier marks have gone out, upload again and tell these students.",
  },
  gone: {
    id: "gone",
    heading: "In the last run, and not in this one",
    nextStep: "Check that this is the right download. Give each class and assignment an --out of its own.",
  },
  notCompared: {
    id: "not-compared",
    heading: "Not compared in full with the last run",
    nextStep: "Check that you meant to replace those results. Give each assignment an --out of its own.",
  },
  editedPages: {
    id: "edited-pages",
    heading: "Feedback pages that you had edited are kept under new names",
    nextStep: "Put your words under Comment in decisions.csv, and they will be in every later page.",
  },
} satisfies Record<string, DoubtKind>;

const CAUSES = {
  work: "The work changed.",
  marking: "The work is the same, and was marked otherwise.",
  decisions: "A decision or the deadline changed.",
  matching: "Their work was found in only one of the two runs.",
  ungraded: "The work was graded in only one of the two runs.",
};

export type CauseOfMove = keyof typeof CAUSES;

function markText({ score, maxScore, excused }: Pick<FinalMark, "score" | "maxScore" | "excused">): string {
  if (excused) return "excused";
  return score === undefined ? "no mark" : `${score}/${maxScore}`;
}

type Mark = Parameters<typeof markText>[0];

export const regrade = {
  moved: (from: Mark, to: Mark, cause: CauseOfMove): string =>
    `From ${markText(from)} to ${markText(to)}. ${CAUSES[cause]}`,
  gone: (from: Mark): string => `Was ${markText(from)}.`,
  otherExercises: (folders: readonly string[]): string => `That run marked ${listedBriefly(folders)}.`,
  unreadable: "Its results.json could not be read.",
  newlyMarked: (names: readonly string[]): string =>
    `${counted(names.length, "mark is", "marks are")} new since the last run: ${listedBriefly(names)}`,
};
