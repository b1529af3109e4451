import type { DownloadLayout } from "../intake/members/member.js";
import type { RosterRecogniser } from "../intake/roster/layout.js";

/** All that the grader knows of one learning platform. A new one is a file that exports this, and a line in `platforms.ts`. */
export interface LearningPlatform {
  /** As in `<id>-upload.csv`. */
  id: string;
  recogniseDownload: DownloadLayout;
  /** For a platform with a roster of its own form. */
  recogniseRoster?: RosterRecogniser;
}
