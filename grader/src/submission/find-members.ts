import { realpathSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { InputError } from "../shared/errors.js";
import * as say from "../wording/intake.js";
import { readWork } from "./answers/read-work.js";
import { uniqueIds } from "./ids.js";
import type { Member } from "./layouts/layout.js";
import { recognisePlatform } from "./layouts/platforms.js";
import { type FoundSubmission, NothingFound, type Submission, Unmarkable } from "./submission.js";
import { survey } from "./survey.js";
import type { Syllabus } from "./syllabus.js";
import { isArchive } from "./tree/archives.js";
import { itemOnDisk } from "./tree/disk.js";
import { folderOf, type Item } from "./tree/tree.js";

export async function findMembers(paths: readonly string[], syllabus: Syllabus): Promise<FoundSubmission[]> {
  const found: { path: string; item: Item; members: Member[]; isPlatform: boolean }[] = [];
  const singles: Item[] = [];
  for (const [path, item] of itemsOf(paths, syllabus)) {
    const result = await survey(item, syllabus);
    const isSingle = "name" in result;
    const members = isSingle ? [{ id: result.name, parts: [item] }] : result.members;
    const from = isSingle ? basename(dirname(path)) : item.name;
    found.push({
      path,
      item,
      members: members.map((each) => ({ from, ...each })),
      isPlatform: !isSingle && result.isPlatform,
    });
    if (isSingle) singles.push(item);
  }

  // Files picked out of a platform's download still say whose they are.
  const picked = await recognisePlatform("", singles);
  const claimed = new Set(picked ? singles : []);
  for (const item of picked?.rest ?? []) claimed.delete(item);
  const others = found.filter(({ item }) => !claimed.has(item));
  for (const { path, members, isPlatform } of others)
    if (!isPlatform) await expectWork(path, members, syllabus);

  const members = [...others.flatMap((each) => each.members), ...(picked?.members ?? [])];
  const ids = uniqueIds(members);
  return members.map((member, index) => {
    const id = ids[index] as string;
    return { id, identity: member.identity, read: () => read({ ...member, id }, syllabus) };
  });
}

function read({ id, parts }: Member, syllabus: Syllabus): Promise<Submission> {
  return readWork(id, folderOf("", parts), syllabus);
}

/** A path that the teacher typed may be a link. One that is given twice counts once. */
function itemsOf(paths: readonly string[], { marked }: Syllabus): Iterable<[string, Item]> {
  const items = new Map<string, [string, Item]>();
  for (const path of paths.map((each) => resolve(each))) {
    let real: string;
    try {
      real = realpathSync(path);
    } catch {
      throw new InputError(say.noSuchPath(path, marked));
    }
    const item = itemOnDisk(real, basename(path).normalize());
    if (!item) throw new InputError(say.noSuchPath(path, marked));
    if (!items.has(real))
      items.set(real, [path, isUnnamedZip(item) ? { ...item, name: `${item.name}.zip` } : item]);
  }
  return items.values();
}

/** A download can lose its extension. */
function isUnnamedZip(item: Item): item is Extract<Item, { kind: "file" }> {
  if (item.kind !== "file" || isArchive(item) || /\.[a-z]\w{1,4}$/i.test(item.name)) return false;
  return item.readPart?.(0, 2).toString("latin1") === "PK";
}

/** Stops at the first member that holds work, or that might but cannot be read. */
async function expectWork(path: string, members: readonly Member[], syllabus: Syllabus): Promise<void> {
  let reason = "";
  for (const member of members) {
    try {
      await read(member, syllabus);
      return;
    } catch (error) {
      if (!(error instanceof Unmarkable)) throw error;
      if (!(error instanceof NothingFound)) return;
      reason = error.message;
    }
  }
  throw new InputError(
    say.noSubmission(path, members.length === 1 ? reason : say.lookedFor(syllabus.marked)),
  );
}
