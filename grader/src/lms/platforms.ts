import type { DownloadLayout } from "../intake/members/member.js";
import type { ColumnChoice } from "../intake/roster/layout.js";
import { readRoster } from "../intake/roster/read-roster.js";
import type { Identity } from "../model/identity.js";
import type { Roster } from "../model/roster.js";
import { blackboard } from "./blackboard/blackboard.js";
import { brightspace } from "./brightspace/brightspace.js";
import { canvas } from "./canvas/canvas.js";
import { classroom50 } from "./classroom50/classroom50.js";
import { githubClassroom } from "./github-classroom.js";
import { googleClassroom } from "./google-classroom.js";
import { gradescope } from "./gradescope.js";
import type { LearningPlatform } from "./learning-platform.js";
import { moodle } from "./moodle/moodle.js";

/** The more distinctive the naming of a download is, the earlier its platform comes. */
export const PLATFORMS: readonly LearningPlatform[] = [
  moodle,
  blackboard,
  brightspace,
  gradescope,
  classroom50,
  githubClassroom,
  canvas,
  googleClassroom,
];

export const recogniseDownload: DownloadLayout = async (folderName, items) => {
  for (const platform of PLATFORMS) {
    const recognised = await platform.recogniseDownload(folderName, items);
    if (!recognised) continue;
    const members = recognised.members.map((member) => ({
      ...member,
      identity: { platform: platform.id, ...member.identity },
    }));
    return { ...recognised, members };
  }
  return undefined;
};

export function readAnyRoster(path: string, choice: ColumnChoice): Roster {
  const recognisers = PLATFORMS.flatMap(({ recogniseRoster }) => recogniseRoster ?? []);
  const platformColumns = PLATFORMS.flatMap(({ columnInOwnSheet }) => columnInOwnSheet ?? []);
  return readRoster(path, choice, recognisers, platformColumns);
}

export function platformNamed(id: string | undefined): LearningPlatform | undefined {
  return PLATFORMS.find((platform) => platform.id === id);
}

/** Results from an earlier release name no platform, and there its number for the student gives it away. */
export function platformOf(identity: Identity | undefined): LearningPlatform | undefined {
  if (!identity) return undefined;
  return platformNamed(identity.platform) ?? PLATFORMS.find((platform) => platform.accountOf?.(identity));
}
