import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { Parser } from "tar/parse";
import type { ReadEntry } from "tar/read-entry";
import { Unmarkable } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import { checkUnpackedSize, LIMITS } from "../limits.js";
import { formatOf } from "./archive-format.js";
import type { PackedFolder } from "./packed-folder.js";
import type { File, Item, ReadPart } from "./tree.js";

const CHUNK_BYTES = 64 * 1024;
const BLOCK_BYTES = 512;
const FILE_TYPES = ["File", "OldFile", "ContiguousFile"];

/** A tar has no list of entries, so it is read through once, and the files that are kept stay in memory. */
export async function openTar(
  file: File,
  readPart: ReadPart,
  top: PackedFolder,
  entryLimit: number,
): Promise<void> {
  let [entries, statedBytes, keptBytes, unpackedBytes] = [0, 0, 0, 0];
  let isDamaged = false;
  let hasEnded = false;

  function take(entry: ReadEntry): void {
    entries += 1;
    statedBytes += entry.size;
    const path = entry.path.normalize();
    top.add(entry.type === "Directory" ? `${path}/` : path, (name) => {
      keptBytes += entry.size;
      return itemOf(entry, name);
    });
    entry.resume();
  }

  function check(): void {
    if (isDamaged) throw new Unmarkable(say.damagedTar(file.name));
    if (entries > entryLimit) throw new Unmarkable(say.tooManyEntries(file.name, entryLimit));
    checkUnpackedSize(file, Math.max(statedBytes, unpackedBytes));
    if (keptBytes > LIMITS.zipBytes)
      throw new Unmarkable(say.unpacksTooLarge(file.name, keptBytes, LIMITS.zipBytes));
  }

  const parser = new Parser({ strict: true, brotli: false, zstd: false, onReadEntry: take });
  parser.on("error", () => {
    isDamaged = true;
  });
  parser.on("eof", () => {
    hasEnded = true;
  });

  async function parse(chunks: AsyncIterable<Buffer>): Promise<void> {
    for await (const chunk of chunks) {
      // The parser would unpack a second layer of gzip by itself, past our count of the bytes.
      if (unpackedBytes === 0 && formatOf(chunk) === "tar.gz")
        throw new Unmarkable(say.damagedTar(file.name));
      unpackedBytes += chunk.length;
      // Past the end, the parser would keep all that it is given.
      if (!hasEnded) parser.write(chunk);
      check();
    }
    parser.end();
    check();
    if (unpackedBytes % BLOCK_BYTES !== 0 || entries === 0) throw new Unmarkable(say.damagedTar(file.name));
  }

  const packed = Readable.from(chunksOf(readPart, file.size));
  try {
    if (formatOf(readPart(0, BLOCK_BYTES)) === "tar.gz") await pipeline(packed, createGunzip(), parse);
    else await parse(packed);
  } catch (error) {
    // The pipeline reports its own abort in place of what was thrown inside it.
    check();
    throw error instanceof Unmarkable ? error : new Unmarkable(say.damagedTar(file.name));
  }
}

function* chunksOf(readPart: ReadPart, size: number): Generator<Buffer> {
  for (let start = 0; start < size; start += CHUNK_BYTES) yield readPart(start, CHUNK_BYTES);
}

function itemOf(entry: ReadEntry, name: string): Item {
  if (entry.type === "SymbolicLink" || entry.type === "Link") return { kind: "link", name };
  if (!FILE_TYPES.includes(entry.type)) return { kind: "special", name };
  const chunks: Buffer[] = [];
  // A copy, or each small file would keep the whole chunk that it came in.
  entry.on("data", (chunk) => chunks.push(Buffer.from(chunk)));
  return { kind: "file", name, size: entry.size, read: async () => Buffer.concat(chunks) };
}
