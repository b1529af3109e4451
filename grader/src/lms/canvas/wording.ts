import type { Doubt, DoubtKind } from "../../model/doubt.js";
import type { Notice } from "../../model/notice.js";

export const NAME = "Canvas";

export const SHEET = "the Canvas gradebook (Grades > Export)";

export const NO_ASSIGNMENT =
  "The Canvas gradebook has no assignment column. Publish the assignment, and export the gradebook again.";

export const ANONYMOUS_COLUMN =
  "Canvas takes no import while marking is anonymous. Type the marks into SpeedGrader, or turn anonymous grading off and download both files again.";

export const PERHAPS_ANONYMOUS: Notice = {
  message: "Their work may be among the anonymous submissions.",
  doubt: {
    id: "canvas-anonymous",
    heading: "Not matched, since the Canvas download is anonymous",
    nextStep: "No export says whose each submission is. Turn anonymous grading off, and download again.",
  },
};

export const PERHAPS_TEAMMATE: Notice = {
  message: "Canvas names only one member of each group, and gives the others that member's mark.",
  doubt: {
    id: "canvas-teammate",
    heading: "Not named in the download: in a group, or handed in nothing",
    nextStep: "After the import, check in Canvas that those who were in a group have its mark.",
  },
};

export const ONE_MARK_FOR_GROUP: DoubtKind = {
  id: "canvas-group-mark",
  heading: "Canvas gives any member's mark to the whole group, and these may differ from their group's",
  nextStep:
    'Before the import, tick "Assign grades to each student individually" and give every member a mark.',
};

export const DEDUCTS_TWICE: Doubt = {
  kind: {
    id: "canvas-late-policy",
    heading: "Canvas may deduct for lateness a second time",
    nextStep: "Use either that policy or --late-penalty, and not both.",
  },
  message: "A Canvas course can have a late policy of its own.",
};
