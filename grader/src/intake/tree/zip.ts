import { isUtf8 } from "node:buffer";
import { type Entry, getFileNameLowLevel } from "yauzl";
import { Unmarkable } from "../../model/submission.js";
import { byName } from "../../model/text-files.js";
import * as say from "../../wording/intake.js";
import { LIMITS } from "../limits.js";
import { type File, type Folder, type Item, isClutter } from "./tree.js";
import { type Packed, ZipReader } from "./zip-reader.js";

const UTF8_FLAG = 0x800;
const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;
/** Deeper than a class's wrappers, a submission's wrappers and its source together may go. */
const DEPTH_KEPT = LIMITS.folderDepth * 4;

class ZipFolder implements Folder {
  readonly kind = "folder";
  readonly items: Item[] = [];
  #folders: Map<string, ZipFolder> | undefined;

  constructor(readonly name: string) {}

  list(): readonly Item[] {
    return this.items.sort(byName);
  }

  inner(name: string): ZipFolder {
    this.#folders ??= new Map();
    const known = this.#folders.get(name);
    if (known) return known;
    const made = new ZipFolder(name);
    this.#folders.set(name, made);
    this.items.push(made);
    return made;
  }
}

/** Reads the zip's list of entries only. A file is unpacked, in memory, when it is read. */
export async function openZip(
  file: File,
  name: string,
  entryLimit: number,
): Promise<{ folder: Folder; unpackedBytes: number }> {
  const zip = await ZipReader.open(file);
  if (zip.entryCount > entryLimit) throw new Unmarkable(say.tooManyEntries(file.name, entryLimit));
  const top = new ZipFolder(name);
  let unpackedBytes = 0;

  await zip.forEachEntry((entry) => {
    unpackedBytes += entry.uncompressedSize;
    const path = pathOf(entry);
    const names = path.split("/").filter((each) => each !== "" && each !== ".");
    const fileName = path.endsWith("/") ? undefined : names.pop();
    if (/^(\/|[a-z]:\/)/i.test(path) || names.includes("..")) {
      if (fileName) top.items.push({ kind: "outside", name: path });
      return;
    }
    let folder = top;
    for (const [depth, each] of names.entries()) {
      if (isClutter(each) || depth > DEPTH_KEPT) return;
      folder = folder.inner(each);
    }
    if (fileName && !isClutter(fileName)) folder.items.push(itemOf(zip, entry, fileName));
  });
  return { folder: top, unpackedBytes };
}

/** Many tools write UTF-8 names without saying so. Anything else that is unmarked is CP437. */
function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = isUtf8(fileNameRaw) ? UTF8_FLAG : generalPurposeBitFlag & ~UTF8_FLAG;
  return getFileNameLowLevel(flags, fileNameRaw, extraFields, false).normalize();
}

function itemOf(zip: ZipReader, entry: Entry, name: string): Item {
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK) return { kind: "link", name };
  const packed: Packed = {
    relativeOffsetOfLocalHeader: entry.relativeOffsetOfLocalHeader,
    compressedSize: entry.compressedSize,
    uncompressedSize: entry.uncompressedSize,
    compressionMethod: entry.compressionMethod,
    crc32: entry.crc32,
    encrypted: entry.isEncrypted(),
  };
  const modified = entry.getLastModDate({ timezone: "UTC", forceDosFormat: true }).toISOString().slice(0, 19);
  return { kind: "file", name, size: packed.uncompressedSize, modified, read: () => zip.read(name, packed) };
}
