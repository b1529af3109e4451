import { realpathSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { InputError } from "../model/errors.js";
import { type FoundSubmission, NothingFound, type Submission, Unmarkable } from "../model/submission.js";
import * as say from "../wording/intake.js";
import { classIn } from "./find-class.js";
import { uniqueIds } from "./ids.js";
import type { KnownExercises } from "./known-exercises.js";
import type { DownloadLayout, Member } from "./members/member.js";
import { plainMembers } from "./members/plain.js";
import { readHandedIn } from "./read-handed-in.js";
import { stemOf, withArchiveNamed } from "./tree/archives.js";
import { itemOnDisk } from "./tree/disk.js";
import { folderOf, type Item } from "./tree/tree.js";

/** Each path is one submission or a class of them. */
export async function findSubmissions(
  paths: readonly string[],
  known: KnownExercises,
  recogniseDownload: DownloadLayout,
): Promise<FoundSubmission[]> {
  const groups: Member[][] = [];
  const picked: Item[] = [];
  for (const [path, item] of await itemsOf(paths, known)) {
    const found = await classIn(item, known, recogniseDownload);
    // A file picked out of a platform's download still says whose it is.
    if (!found && (await recogniseDownload("", [item]))) {
      picked.push(item);
      continue;
    }
    const members = found?.members ?? [{ id: stemOf(item), parts: [item], from: basename(dirname(path)) }];
    if (!found?.isPlatform) await expectWork(path, members, known);
    groups.push(members.map((member) => ({ from: stemOf(item), ...member })));
  }
  const named = await recogniseDownload("", picked);
  const members = [...groups.flat(), ...(named?.members ?? []), ...plainMembers(named?.rest ?? [])];
  const ids = uniqueIds(members);
  return members.map((member, index) => {
    const id = ids[index] as string;
    return { id, identity: member.identity, read: () => read({ ...member, id }, known) };
  });
}

function read({ id, parts }: Member, known: KnownExercises): Promise<Submission> {
  return readHandedIn(id, folderOf("", parts), known);
}

/** A path that the teacher typed may be a link. One that is given twice counts once. */
async function itemsOf(
  paths: readonly string[],
  { marked }: KnownExercises,
): Promise<Iterable<[string, Item]>> {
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
    if (!items.has(real)) items.set(real, [path, await withArchiveNamed(item)]);
  }
  return items.values();
}

/** Stops at the first member that holds work, or that might but cannot be read. */
async function expectWork(path: string, members: readonly Member[], known: KnownExercises): Promise<void> {
  let reason = "";
  for (const member of members) {
    try {
      await read(member, known);
      return;
    } catch (error) {
      if (!(error instanceof Unmarkable)) throw error;
      if (!(error instanceof NothingFound)) return;
      reason = error.message;
    }
  }
  throw new InputError(say.noSubmission(path, members.length === 1 ? reason : say.lookedFor(known.marked)));
}
