import type { DoubtKind } from "../../model/doubt.js";

const FRESH_WORKSHEET = "Download the grading worksheet again, and run grade with it.";

export const SHEET = "the assignment's grading worksheet from Moodle";

export const GRADED_WITH_SCALE =
  "This Moodle assignment is graded with a scale, so it cannot take marks. Set its grade type to Point, and download the worksheet again.";

export const NOT_GRADED =
  "This Moodle worksheet has no column for a grade. Set the assignment's grade type to Point, and download the worksheet again.";

export const TICK_THE_BOX =
  'Moodle may skip these rows unless you tick "Allow updating records that have been modified more recently".';

export const OLDER_THAN_UPLOAD: DoubtKind = {
  id: "moodle-older-than-upload",
  heading: "Changed since an earlier upload file, whose marks are not in this worksheet",
  nextStep: `If you uploaded that file, Moodle will skip the new mark. ${FRESH_WORKSHEET}`,
};

export const OLDER_THAN_WORK: DoubtKind = {
  id: "moodle-older-than-work",
  heading: "The worksheet is older than the work",
  nextStep: `Its times and marks are out of date, and Moodle may skip the new mark. ${FRESH_WORKSHEET}`,
};

export const OTHER_WORKSHEET: DoubtKind = {
  id: "moodle-other-worksheet",
  heading: "No submission fits this Moodle worksheet",
  nextStep: "Is this the right worksheet? Download the one of this assignment.",
};

export const NUMBERED_ANEW = "Moodle numbers students anew for each assignment.";

export const DRAFT: DoubtKind = {
  id: "moodle-draft",
  heading: "A draft that was never submitted, and was marked all the same",
  nextStep: "If a draft should not count, change the mark with Set in decisions.csv.",
};

export const FLAT_DOWNLOAD: DoubtKind = {
  id: "moodle-flat",
  heading:
    "Loose files in a Moodle download without folders, which drops one of two files with the same name",
  nextStep: 'Tick "Download submissions in folders" in Moodle, and download again.',
};

export const NOT_IN_DOWNLOAD: DoubtKind = {
  id: "moodle-not-in-download",
  heading: "The worksheet shows an attempt that is not in the download",
  nextStep:
    "A reopened attempt is empty until the student hands in again, and hides the earlier one: look at it in Moodle. Otherwise download both files again.",
};

export function statusIs(status: string | undefined): string {
  return status ? `The worksheet says "${status}".` : "The worksheet shows an attempt.";
}

export const FILES_ARE_NEWER = "The download has files that were changed after the time in the worksheet.";
