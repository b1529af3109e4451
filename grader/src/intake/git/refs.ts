import { decodeText } from "../../system/decode.js";
import { LIMITS } from "../limits.js";
import { type Folder, type Item, isFolder, itemsAt } from "../tree/tree.js";

const COMMIT_ID = /^[\da-f]{40,64}$/;
const BRANCH = /^refs\/(?:heads|remotes)\/(.+)$/;

export interface Branches {
  /** The commit that is checked out. */
  current: string | undefined;
  /** A branch's name, by each other commit that one points to. */
  others: Map<string, string>;
}

export async function branchesIn(git: Folder): Promise<Branches> {
  const refs = new Map<string, string>();
  for (const line of (await textOf(itemsAt(git, "packed-refs")[0])).split("\n")) {
    const [commit = "", name = ""] = line.split(" ");
    refs.set(name, commit);
  }
  for (const item of itemsAt(git, "refs")) await addLooseRefs(item, "refs", refs);

  const head = await textOf(itemsAt(git, "HEAD")[0]);
  const current = COMMIT_ID.test(head) ? head : refs.get(head.replace(/^ref: /, ""));
  const others = new Map<string, string>();
  for (const ref of [...refs.keys()].sort()) {
    const [name, commit = ""] = [BRANCH.exec(ref)?.[1], refs.get(ref)];
    if (name && COMMIT_ID.test(commit) && commit !== current && !others.has(commit)) others.set(commit, name);
  }
  return { current, others };
}

async function addLooseRefs(item: Item, path: string, refs: Map<string, string>): Promise<void> {
  if (refs.size > LIMITS.itemsSearched || path.split("/").length > LIMITS.folderDepth) return;
  if (!isFolder(item)) refs.set(path, await textOf(item));
  else for (const inner of item.list()) await addLooseRefs(inner, `${path}/${inner.name}`, refs);
}

/** The text of one of git's small files, or nothing. */
export async function textOf(item: Item | undefined): Promise<string> {
  return item?.kind === "file" && item.size <= LIMITS.fileBytes ? decodeText(await item.read()).trim() : "";
}
