import type { Notice } from "../../model/notice.js";
import { NothingFound, type OtherVersion } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import type { Clone } from "../answers/findings.js";
import { readWork } from "../answers/read-work.js";
import { unreadNotice } from "../answers/sources.js";
import type { KnownExercises } from "../known-exercises.js";
import { LIMITS } from "../limits.js";
import { below, type Folder, isFolder, itemsAt } from "../tree/tree.js";
import { folderAt, submodulesAt } from "./commit.js";
import { GitObjects } from "./objects.js";
import { branchesIn, textOf } from "./refs.js";

/** What a clone holds beyond the files that are checked out. */
export interface BeyondCheckout {
  versions: OtherVersion[];
  unsearched: Notice[];
}

export async function beyondCheckout(
  { folder, path }: Clone,
  known: KnownExercises,
): Promise<BeyondCheckout> {
  const found: BeyondCheckout = { versions: [], unsearched: [] };
  const notSearched = (message: string): void => void found.unsearched.push(unreadNotice(message));
  const git = folder.gitItem?.(".git");
  try {
    for (const name of await emptySubmodules(folder)) notSearched(say.emptySubmodule(below(path, name)));
    if (git && isFolder(git)) {
      const { versions, unread } = await versionsOnBranches(git, path, known);
      found.versions = versions;
      if (unread.length > 0) notSearched(say.branchesNotRead(unread, path));
    }
  } catch {
    notSearched(say.historyNotRead(path));
  }
  return found;
}

async function versionsOnBranches(
  git: Folder,
  path: string,
  known: KnownExercises,
): Promise<{ versions: OtherVersion[]; unread: string[] }> {
  const branches = [...(await branchesIn(git)).others];
  const versions: OtherVersion[] = [];
  const unread = branches.slice(LIMITS.gitBranches).map(([, name]) => name);
  const objects = new GitObjects(git);
  for (const [commit, name] of branches.slice(0, LIMITS.gitBranches)) {
    try {
      const { answers } = await readWork("", await folderAt(commit, objects), known);
      for (const [exercise, { files }] of answers)
        versions.push({ exercise, files, path: say.onBranch(name, path), mattersOnlyIfBetter: true });
    } catch (error) {
      if (!(error instanceof NothingFound)) unread.push(name);
    }
  }
  return { versions, unread };
}

/** A repository that is committed inside another leaves an empty folder, and need not be in `.gitmodules`. */
async function emptySubmodules(clone: Folder): Promise<string[]> {
  const isEmpty = (path: string): boolean =>
    itemsAt(clone, path).every((item) => isFolder(item) && item.list().length === 0);
  const declared = (await textOf(clone.gitItem?.(".gitmodules"))).matchAll(/^[ \t]*path *= *(.+)$/gm);
  const paths = new Set([...declared].map(([, path = ""]) => path.trim()));
  const git = clone.gitItem?.(".git");
  if (git && isFolder(git) && clone.list().some((item) => isFolder(item) && item.list().length === 0)) {
    const { current } = await branchesIn(git);
    for (const name of current ? await submodulesAt(current, new GitObjects(git)) : []) paths.add(name);
  }
  return [...paths].slice(0, LIMITS.places).filter(isEmpty);
}
