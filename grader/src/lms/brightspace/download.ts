import type { DownloadLayout, Member } from "../../intake/members/member.js";
import { readTime } from "../../intake/roster/times.js";
import { type Item, isFolder, renamed } from "../../intake/tree/tree.js";
import { lastAttempts } from "../attempts.js";

/** Two numbers, the student, a time with a year in it, and on some sites a file's name. */
const NAMING = /^(\d+)-\d+ ?- (.+?) ?- ((?:(?! - ).)*?\b20\d\d\b.*?)(?: - (.+))?$/;
/** Some sites put the student's number before the name. */
const NUMBERED_NAME = /^(\p{L}{0,3}\d{4,}) (?:- )?(.+)$/u;

/** `397063-2557369 - Kim Park - Oct 5, 2026 926 PM/`, a folder for each attempt. */
export const brightspaceDownload: DownloadLayout = async (_folderName, items) => {
  const read = items.map((item) => ({ item, member: memberOf(item) }));
  const files = read.flatMap(({ member }) => member ?? []);
  if (files.length === 0) return undefined;
  const rest = read.filter(({ item, member }) => !member && item.name !== "index.html");
  return { members: lastAttempts(files), rest: rest.map(({ item }) => item) };
};

function memberOf(item: Item): Member | undefined {
  const [, account, student = "", written = "", fileName] = NAMING.exec(item.name) ?? [];
  if (!account || (!fileName && !isFolder(item))) return undefined;
  const [, id, name = student] = NUMBERED_NAME.exec(student) ?? [];
  const handedInAt = readTime(written);
  return {
    // Attempts that cannot be put in order stay apart, so that neither is taken for the last.
    id: handedInAt ? `${name}-${account}` : `${name}-${account} (${written})`,
    identity: { name, ...(id && { submitters: [{ name, id }] }), ...(handedInAt && { handedInAt }) },
    parts: [renamed(item, fileName ?? written)],
  };
}
