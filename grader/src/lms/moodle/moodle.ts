import { wordsOf } from "../../intake/roster/cells.js";
import type { FeedbackFile, LearningPlatform, Work } from "../learning-platform.js";
import { explainAbsence, moodleDoubts } from "./doubts.js";
import { moodleDownload } from "./download.js";
import { ownersAmong } from "./owners.js";
import * as say from "./wording.js";
import { columnsNeeded, moodleWorksheet } from "./worksheet.js";

export const moodle: LearningPlatform = {
  id: "moodle",
  recogniseDownload: moodleDownload,
  recogniseRoster: moodleWorksheet,
  accountOf: ({ moodleId }) => moodleId,
  ownersAmong,
  explainAbsence,
  upload: {
    sheetToGive: say.SHEET,
    columnsNeeded,
    adviceOnReplacing: say.TICK_THE_BOX,
    datedMarks: {
      isNewerThanWork: ({ details }) => details?.marked === "since the work",
      mayBeSkipped: say.OLDER_THAN_UPLOAD,
    },
  },
  feedbackFiles,
  doubts: moodleDoubts,
};

/**
 * Moodle reads the number as a participant's, and in team work the download's number is a group's.
 * So a file is made only for a student whose own number is certain.
 */
function feedbackFiles({ identity, owners }: Work): FeedbackFile[] {
  return owners.flatMap((reader): FeedbackFile[] => {
    const participant =
      reader.moodleId ?? (reader.matchedBy?.includes("name") ? identity.moodleId : undefined);
    if (!participant) return [];
    // The name is only for the teacher to read, and plain letters pass through any tool.
    const plainWords = wordsOf(reader.name).filter((word) => /^[a-z\d]+$/.test(word));
    const name = plainWords.join("-") || "participant";
    return [{ name: `${name}_${participant}_assignsubmission_file_feedback.html`, reader, form: "page" }];
  });
}
