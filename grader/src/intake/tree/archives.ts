import { reasonOf, Unmarkable } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import { checkUnpackedSize, LIMITS } from "../limits.js";
import { FORMAT_BYTES, formatOf } from "./archive-format.js";
import { PackedFolder } from "./packed-folder.js";
import { type File, type Folder, folderOf, type Item, partsOf } from "./tree.js";

const ARCHIVE = /(\.tar)?\.(zip|zipx|rar|7z|tar|tgz|tbz2?|txz|gz|bz2|xz|zst)$/i;
/** Files of these kinds are not looked into for an archive. Some are zips, but never a student's folder. */
const OTHER_KIND =
  /\.([cm]?[jt]sx?|map|json|ya?ml|lock|md|txt|csv|html?|css|xml|svg|png|jpe?g|gif|mp[34]|mov|pdf|rtf|(doc|xls|ppt)[xm]?|od[tsp]|pages|numbers|key|epub|jar|vsix|exe)$/i;
const SMALLEST_ARCHIVE = 22;

export function isArchive(item: Item): boolean {
  return item.kind === "file" && ARCHIVE.test(item.name);
}

/** A folder, or an archive that stands for one. */
export function isContainer(item: Item): item is Folder | File {
  return item.kind === "folder" || isArchive(item);
}

/** The name of the folder that it would unpack to. */
export function stemOf(item: Item): string {
  return item.kind === "file" ? item.name.replace(ARCHIVE, "").replace(/\.[cm]?[jt]sx?$/i, "") : item.name;
}

/** A download can lose its extension. An archive that has is given it back, as `lee` becomes `lee.zip`. */
export async function withArchiveNamed(item: Item): Promise<Item> {
  if (item.kind !== "file" || isArchive(item) || OTHER_KIND.test(item.name)) return item;
  if (item.size < SMALLEST_ARCHIVE || (!item.readPart && item.size > LIMITS.zipBytes)) return item;
  try {
    const format = formatOf((await partsOf(item))(0, FORMAT_BYTES));
    return format ? { ...item, name: `${item.name}.${format}` } : item;
  } catch (error) {
    reasonOf(error);
    return item;
  }
}

/** The folder, listed once, with every archive in it named as one. */
export async function listed(folder: Folder, name = folder.name): Promise<Folder> {
  const items: Item[] = [];
  for (const item of folder.list()) items.push(await withArchiveNamed(item));
  return folderOf(name, items);
}

/** An archive that may hold a whole class. If it is a zip, the limits on one submission do not apply. */
export async function openClassArchive(file: File): Promise<Folder> {
  return (await open(file, LIMITS.classZipEntries)).folder;
}

export async function openSubmissionArchive(file: File): Promise<Folder> {
  checkPackedSize(file);
  const { folder, unpackedBytes = 0 } = await open(file, LIMITS.zipEntries);
  checkUnpackedSize(file, unpackedBytes);
  return folder;
}

/** What a file begins with says more than its name. A zip alone may begin with something else. */
async function open(file: File, entryLimit: number): Promise<{ folder: Folder; unpackedBytes?: number }> {
  if (!file.readPart) checkPackedSize(file);
  const readPart = await partsOf(file);
  const isNamedZip = /\.zip$/i.test(file.name);
  const format = formatOf(readPart(0, FORMAT_BYTES)) ?? formatNamed(file.name);
  const folder = new PackedFolder(stemOf(file));
  if (format === "zip") {
    const { openZip } = await import("./zip.js");
    return { folder, unpackedBytes: await openZip(file, readPart, folder, entryLimit) };
  }
  if (format !== "tar" && format !== "tar.gz")
    throw new Unmarkable(isNamedZip ? say.notReallyZip(file.name) : say.unsupportedArchive(file.name));
  const { openTar } = await import("./tar.js");
  await openTar(file, readPart, folder, entryLimit);
  return { folder };
}

function formatNamed(name: string): "zip" | "tar" | undefined {
  if (/\.zip$/i.test(name)) return "zip";
  return /\.(tar|tar\.gz|tgz)$/i.test(name) ? "tar" : undefined;
}

function checkPackedSize({ name, size }: File): void {
  if (size > LIMITS.zipBytes) throw new Unmarkable(say.zipTooLarge(name, size, LIMITS.zipBytes));
}
