import type { DownloadLayout } from "../intake/members/member.js";
import type { ColumnChoice } from "../intake/roster/layout.js";
import { readRoster } from "../intake/roster/read-roster.js";
import type { Roster } from "../model/roster.js";
import { canvas } from "./canvas/canvas.js";
import { classroom50 } from "./classroom50.js";
import { githubClassroom } from "./github-classroom.js";
import type { LearningPlatform } from "./learning-platform.js";
import { moodle } from "./moodle/moodle.js";

/** The more distinctive the naming of a download is, the earlier its platform comes. */
export const PLATFORMS: readonly LearningPlatform[] = [moodle, classroom50, githubClassroom, canvas];

export const recogniseDownload: DownloadLayout = async (folderName, items) => {
  for (const platform of PLATFORMS) {
    const recognised = await platform.recogniseDownload(folderName, items);
    if (recognised) return recognised;
  }
  return undefined;
};

export function readAnyRoster(path: string, choice: ColumnChoice): Roster {
  return readRoster(
    path,
    choice,
    PLATFORMS.flatMap(({ recogniseRoster }) => recogniseRoster ?? []),
  );
}
