import type { DoubtKind } from "../model/doubt.js";
import { counted } from "./phrases.js";

export function uploadPurpose(count: number, maximum: string | undefined, heading: string): string {
  const outOf = maximum ? ` out of ${maximum}` : "";
  return `${counted(count, "mark")}${outOf} in "${heading}", to upload`;
}

export function feedbackZipPurpose(answered: number, submissions: number): string {
  const part = answered < submissions ? `${answered} of ` : "";
  return `feedback on ${part}${counted(submissions, "submission")}, to upload in one step`;
}

export const uploadDoubts = {
  none: {
    id: "no-upload",
    heading: "There is no file to upload",
    nextStep: "Put that right, and run grade again. The marks are in gradebook.csv.",
  },
  unscaled: {
    id: "upload-unscaled",
    heading: "The roster gives no maximum, so the marks to upload are not scaled",
    nextStep: "Check that the assignment has the same maximum on the platform.",
  },
  replaced: (advice = ""): DoubtKind => ({
    id: "upload-replaces",
    heading: "The upload replaces an earlier mark",
    nextStep: `To keep the earlier mark, give it with Set in decisions.csv. ${advice}`.trim(),
  }),
  markedByHand: {
    id: "marked-by-hand",
    heading: "Marked on the platform since the work came in, so left out of the upload",
    nextStep:
      "If it came from an upload file of an earlier run, run grade with that run's --out. Otherwise, to replace it, empty its cell in the roster and run grade again, or use Set in decisions.csv.",
  },
  locked: {
    id: "upload-locked",
    heading: "Excused or locked on the platform, so left out of the upload",
    nextStep: "If the mark should count, change that on the platform and export the roster again.",
  },
  excuseByHand: {
    id: "excuse-by-hand",
    heading: "Excused, which this platform's upload file cannot say",
    nextStep: "They are left out of the file. Excuse them on the platform yourself.",
  },
};

export const uploadNotes = {
  needsSheet: (sheet: string): string => `For a file of marks to upload, give --roster ${sheet}.`,
  takesNone: "There is no file to upload, since this platform imports no marks. They are in gradebook.csv.",
  nothingToSet: "No student on the roster has a mark that can be sent.",
  outOf: (maxScore: number): string => `They are out of ${maxScore}.`,
  change: (theirs: string, ours: string): string =>
    `The platform has ${theirs}, and the mark here is ${ours}.`,
};
