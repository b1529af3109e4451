import { Unmarkable } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import { LIMITS } from "../limits.js";
import type { File, Folder, Item } from "./tree.js";

const ARCHIVE = /(\.tar)?\.(zip|zipx|rar|7z|tar|tgz|tbz2?|txz|gz|bz2|xz|zst)$/i;

export function isArchive(item: Item): boolean {
  return item.kind === "file" && ARCHIVE.test(item.name);
}

/** A folder, or an archive that stands for one. */
export function isContainer(item: Item): item is Folder | File {
  return item.kind === "folder" || isArchive(item);
}

/** The name of the folder that it would unpack to. */
export function stemOf(item: Item): string {
  return item.kind === "file" ? item.name.replace(ARCHIVE, "").replace(/\.ts$/i, "") : item.name;
}

/** A zip that may hold a whole class, so the limits on one submission do not apply. */
export async function openClassZip(file: File): Promise<Folder> {
  return (await open(file, LIMITS.classZipEntries)).folder;
}

export async function openSubmissionZip(file: File): Promise<Folder> {
  const { name, size } = file;
  if (size > LIMITS.zipBytes) throw new Unmarkable(say.zipTooLarge(name, size, LIMITS.zipBytes));
  const { folder, unpackedBytes } = await open(file, LIMITS.zipEntries);
  if (unpackedBytes > LIMITS.zipUnpackedBytes)
    throw new Unmarkable(say.unpacksTooLarge(name, unpackedBytes, LIMITS.zipUnpackedBytes));
  if (unpackedBytes > Math.max(LIMITS.zipRatioFromBytes, size * LIMITS.zipRatio))
    throw new Unmarkable(say.packedTooTightly(name, unpackedBytes, LIMITS.zipRatio));
  return folder;
}

async function open(file: File, entryLimit: number): Promise<{ folder: Folder; unpackedBytes: number }> {
  if (!/\.zip$/i.test(file.name)) throw new Unmarkable(say.unsupportedArchive(file.name));
  if (!file.readPart && file.size > LIMITS.zipBytes)
    throw new Unmarkable(say.zipTooLarge(file.name, file.size, LIMITS.zipBytes));
  const { openZip } = await import("./zip.js");
  return openZip(file, stemOf(file), entryLimit);
}
