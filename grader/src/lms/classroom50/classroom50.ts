import type { DownloadLayout, Member } from "../../intake/members/member.js";
import { filled } from "../../intake/roster/cells.js";
import { type Item, isFolder } from "../../intake/tree/tree.js";
import { COMMIT_DATES, clonesNamed, isGroupName } from "../clones.js";
import { commonest } from "../commonest.js";
import type { LearningPlatform } from "../learning-platform.js";
import { recordText } from "../records.js";
import { type HandIn, readScores, SCORES_FILE } from "./scores.js";

/** `<classroom>-<assignment>_submissions_<time>/<classroom>-<assignment>-<login>/`, with `scores.csv`. */
const recogniseDownload: DownloadLayout = async (folderName, items) => {
  const scoresFile = items.find(({ name }) => name === SCORES_FILE);
  const { logins, handIns } = readScores(await recordText(scoresFile));
  const assignment = /^(.+)_submissions_\d{4}_/.exec(folderName)?.[1];
  const prefix = assignment ? `${assignment}-` : prefixBefore(logins, items);
  const clones = prefix && clonesNamed(prefix, items);
  if (!clones) return undefined;

  const handInOf = handInsByClone(handIns, clones.members);
  const members = clones.members.map((clone) => withHandIn(clone, handInOf.get(clone)));
  return { members, rest: clones.rest.filter((item) => item !== scoresFile) };
};

export const classroom50: LearningPlatform = {
  id: "classroom50",
  recogniseDownload,
  latenessWarning: COMMIT_DATES,
};

/** The teacher can give the download any name, and then only the logins tell where the prefix ends. */
function prefixBefore(logins: ReadonlySet<string>, items: readonly Item[]): string | undefined {
  if (logins.size === 0) return undefined;
  const prefixes = items.filter(isFolder).flatMap(({ name }) =>
    [...name.matchAll(/-/g)].flatMap(({ index }) => {
      const owner = name.slice(index + 1).toLowerCase();
      return logins.has(owner) || isGroupName(owner) ? name.slice(0, index + 1) : [];
    }),
  );
  return commonest(prefixes);
}

/** A hand-in's address names its repository. Failing that, a group's clone has its founder's login. */
function handInsByClone(handIns: readonly HandIn[], clones: readonly Member[]): Map<Member, HandIn> {
  const byRepository = new Map(clones.map((clone) => [clone.parts[0]?.name.toLowerCase(), clone]));
  const byOwner = new Map(clones.map((clone) => [clone.id.toLowerCase(), clone]));
  const found = new Map<Member, HandIn>();
  const unplaced: HandIn[] = [];
  for (const handIn of handIns) {
    const owned = handIn.logins.flatMap((login) => byOwner.get(login) ?? []);
    const named = byRepository.get(handIn.repository ?? "");
    // A student can publish any address, so it never takes another student's own clone from them.
    const clone = named && (isGroupName(named.id) || owned.includes(named)) ? named : undefined;
    if (clone) found.set(clone, found.has(clone) ? { logins: [] } : handIn);
    else if (owned.length === 0) unplaced.push(handIn);
    // Students who each have a clone are no group, whatever their rows share.
    else for (const each of owned) found.set(each, owned.length > 1 ? { ...handIn, logins: [] } : handIn);
  }

  const [group, otherGroup] = clones.filter((clone) => isGroupName(clone.id) && !found.has(clone));
  const [last, otherHandIn] = unplaced;
  if (group && last && !last.repository && !otherGroup && !otherHandIn) found.set(group, last);
  return found;
}

function withHandIn(clone: Member, handIn: HandIn | undefined): Member {
  if (!handIn) return clone;
  const { logins, handedInAt, isLate } = handIn;
  const isGroup = logins.length > 1 || (logins.length > 0 && isGroupName(clone.id));
  const identity = {
    ...clone.identity,
    ...(isGroup && { submitters: logins.map((login) => ({ login })) }),
    ...filled({ handedInAt }),
    ...(isLate && { late: true as const }),
  };
  return { ...clone, identity };
}
