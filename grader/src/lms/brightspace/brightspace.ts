import type { LearningPlatform } from "../learning-platform.js";
import { brightspaceDownload } from "./download.js";
import { brightspaceGrades, columnsNeeded, say } from "./grades.js";

export const brightspace: LearningPlatform = {
  id: "brightspace",
  recogniseDownload: brightspaceDownload,
  recogniseRoster: brightspaceGrades,
  upload: { sheetToGive: say.sheet, columnsNeeded },
};
