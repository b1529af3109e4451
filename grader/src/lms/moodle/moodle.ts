import type { LearningPlatform } from "../learning-platform.js";
import { moodleDownload } from "./download.js";
import { moodleLayout } from "./worksheet.js";

export const moodle: LearningPlatform = {
  id: "moodle",
  recogniseDownload: moodleDownload,
  recogniseRoster: moodleLayout,
};
