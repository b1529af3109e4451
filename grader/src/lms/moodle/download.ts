import { isLooseCode } from "../../intake/answers/recognise.js";
import { type DownloadLayout, gather, type Member } from "../../intake/members/member.js";
import { filled } from "../../intake/roster/cells.js";
import { secondsOf } from "../../intake/roster/times.js";
import { type Item, isFolder, renamed } from "../../intake/tree/tree.js";
import { Unmarkable } from "../../model/submission.js";

/** In team work the name and the number are a group's, and those who are in no group have no number. */
const NAMING = /^(.*?)(?:_(\d+))?_assignsubmission_([a-z]+)(?:_(.*))?$/;

/** `Kim Park_5521_assignsubmission_file/`, or with folders off `Kim Park_5521_assignsubmission_file_lab.zip`. */
export const moodleDownload: DownloadLayout = async (_folderName, items) => {
  const { members, rest } = gather(items, memberOf);
  return members.length > 0 ? { members: members.map(withDetails), rest } : undefined;
};

function memberOf(item: Item): Member | undefined {
  const [, name = "", moodleId, plugin, fileName] = NAMING.exec(item.name) ?? [];
  if (!plugin) return undefined;
  // Blind marking calls everyone the same. In other languages that word is passed on as a name.
  const identity = filled({ name: name === "Participant" ? "" : name, moodleId });
  return {
    id: moodleId ? `${name}-${moodleId}` : name,
    identity,
    parts: [renamed(item, fileName || plugin)],
  };
}

function withDetails(member: Member): Member {
  const details = filled({
    flat: member.parts.some(isLooseCode) ? "loose source" : undefined,
    filesChanged: lastChange(member.parts),
  }) as Record<string, string>;
  return Object.keys(details).length > 0 ? { ...member, identity: { ...member.identity, details } } : member;
}

/** Moodle's zip dates each uploaded file by its upload, and online text by the download. In seconds, in an unknown zone. */
function lastChange(parts: readonly Item[]): string | undefined {
  const uploads = parts.filter(({ name }) => !name.startsWith("onlinetext"));
  const seconds = uploads.flatMap(timesIn).map((time) => secondsOf(time));
  const latest = seconds.reduce((most, each) => Math.max(most, each || 0), 0);
  return latest > 0 ? String(latest) : undefined;
}

/** Only a zip's entries have such a time. Subfolders are passed over, since an unpacked download may be huge. */
function timesIn(part: Item): string[] {
  try {
    const items = isFolder(part) ? part.list() : [part];
    return items.flatMap((item) => (item.kind === "file" && item.modified) || []);
  } catch (error) {
    // Reading the work will fail in the same way, and give its row the reason.
    if (error instanceof Unmarkable) return [];
    throw error;
  }
}
