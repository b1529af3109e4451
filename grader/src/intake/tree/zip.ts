import { isUtf8 } from "node:buffer";
import { type Entry, getFileNameLowLevel } from "yauzl";
import { Unmarkable } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import type { PackedFolder } from "./packed-folder.js";
import type { File, Item, ReadPart } from "./tree.js";
import { type Packed, ZipReader } from "./zip-reader.js";

const UTF8_FLAG = 0x800;
const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** Reads the zip's list of entries only. A file is unpacked, in memory, when it is read. Gives the size of them all. */
export async function openZip(
  file: File,
  readPart: ReadPart,
  top: PackedFolder,
  entryLimit: number,
): Promise<number> {
  const zip = await ZipReader.open(file, readPart);
  if (zip.entryCount > entryLimit) throw new Unmarkable(say.tooManyEntries(file.name, entryLimit));
  let unpackedBytes = 0;
  await zip.forEachEntry((entry) => {
    unpackedBytes += entry.uncompressedSize;
    top.add(pathOf(entry), (name) => itemOf(zip, entry, name));
  });
  return unpackedBytes;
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
