import { Unmarkable } from "../../model/submission.js";
import { decodeText } from "../../system/decode.js";
import * as say from "../../wording/intake.js";
import { LIMITS } from "../limits.js";
import { isArchive } from "../tree/archives.js";
import { type File, type Folder, folderOf, type Item, isClutter } from "../tree/tree.js";
import type { GitObjects } from "./objects.js";

const ID_BYTES = 20;
const FOLDER_MODE = "40000";
const SUBMODULE_MODE = "160000";

interface Entry {
  mode: string;
  name: string;
  id: string;
}

/** The files of a commit, as a checkout would give them, less links and archives. Throws if they cannot be listed. */
export async function folderAt(commit: string, objects: GitObjects): Promise<Folder> {
  let seen = 0;
  async function folderFrom(tree: string, name: string, depth: number): Promise<Folder> {
    const entries = entriesOf(await objects.read(tree)).filter((entry) => !isClutter(entry.name));
    seen += entries.length;
    if (seen > LIMITS.itemsSearched || depth > LIMITS.folderDepth) throw new Error("too large");
    const items: Item[] = [];
    for (const entry of entries) {
      if (entry.mode === FOLDER_MODE) items.push(await folderFrom(entry.id, entry.name, depth + 1));
      else if (entry.mode.startsWith("100")) items.push(fileOf(entry, objects));
    }
    return folderOf(
      name,
      items.filter((item) => !isArchive(item)),
    );
  }
  return folderFrom(await treeOf(commit, objects), "", 0);
}

/** The folders at a commit's top that are repositories of their own, and whose files it therefore lacks. */
export async function submodulesAt(commit: string, objects: GitObjects): Promise<string[]> {
  const entries = entriesOf(await objects.read(await treeOf(commit, objects)));
  return entries.filter(({ mode }) => mode === SUBMODULE_MODE).map(({ name }) => name);
}

async function treeOf(commit: string, objects: GitObjects): Promise<string> {
  const tree = /^tree ([\da-f]{40})\n/.exec((await objects.read(commit)).toString("latin1"))?.[1];
  if (!tree) throw new Error("not a commit");
  return tree;
}

/** Each is `<mode> <name>`, a zero, and the id. */
function entriesOf(tree: Buffer): Entry[] {
  const entries: Entry[] = [];
  for (let start = 0; start < tree.length; ) {
    const [space, zero] = [tree.indexOf(" ", start), tree.indexOf(0, start)];
    if (space < 0 || zero < space) throw new Error("not a tree");
    const end = zero + 1 + ID_BYTES;
    entries.push({
      mode: tree.toString("latin1", start, space),
      name: decodeText(tree.subarray(space + 1, zero)).normalize(),
      id: tree.toString("hex", zero + 1, end),
    });
    start = end;
  }
  return entries;
}

/** Its size is not known until it is read, so reading keeps to the limit itself. */
function fileOf({ name, id }: Entry, objects: GitObjects): File {
  async function read(): Promise<Buffer> {
    const bytes = await objects.read(id).catch(() => undefined);
    if (!bytes || bytes.length > LIMITS.fileBytes) throw new Unmarkable(say.notAFile(name));
    return bytes;
  }
  return { kind: "file", name, size: 0, read };
}
