import type { DownloadLayout } from "../intake/members/member.js";
import { COMMIT_DATES, clonesNamed } from "./clones.js";
import type { LearningPlatform } from "./learning-platform.js";

/** `gh classroom clone` makes `<assignment>-submissions/<assignment>-<login>/`. */
const recogniseDownload: DownloadLayout = async (folderName, items) => {
  const prefix = /^(.+-)submissions$/.exec(folderName)?.[1];
  return prefix ? clonesNamed(prefix, items) : undefined;
};

export const githubClassroom: LearningPlatform = {
  id: "github-classroom",
  recogniseDownload,
  latenessWarning: COMMIT_DATES,
};
