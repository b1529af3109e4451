import type { LearningPlatform } from "../learning-platform.js";
import { blackboardDownload } from "./download.js";
import { blackboardGradeCentre, say, studentColumns } from "./grade-centre.js";

export const blackboard: LearningPlatform = {
  id: "blackboard",
  recogniseDownload: blackboardDownload,
  recogniseRoster: blackboardGradeCentre,
  upload: {
    sheetToGive: say.sheet,
    columnsNeeded: studentColumns,
    quotesEveryCell: true,
    // Such as "Needs Grading".
    noMark: /^\D*$/,
  },
};
