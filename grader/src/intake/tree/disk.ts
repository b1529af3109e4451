import { closeSync, constants, lstatSync, openSync, readdirSync, readSync, type Stats } from "node:fs";
import { sep } from "node:path";
import { messageOf } from "../../model/errors.js";
import { Unmarkable } from "../../model/submission.js";
import { byName } from "../../model/text-files.js";
import { decodeText } from "../../system/decode.js";
import { explainingLocks, LockedFileError } from "../../system/locked-file.js";
import * as say from "../../wording/intake.js";
import { type Item, isClutter } from "./tree.js";

// Should a file become a link or a pipe after it was listed, opening it neither follows nor waits.
const READ_ONLY = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

/** What is at `path`, if anything. A link is a link, and not what it points to. */
export function itemOnDisk(path: string | Buffer, name: string): Item | undefined {
  // As bytes, because unzip tools leave names that are not UTF-8, and a string could not open those.
  const bytes = Buffer.from(path);
  let stats: Stats | undefined;
  try {
    stats = lstatSync(bytes, { throwIfNoEntry: false });
  } catch {
    return { kind: "special", name };
  }
  if (!stats) return undefined;
  if (stats.isDirectory())
    return {
      kind: "folder",
      name,
      list: () => list(bytes, name),
      gitItem: (each) => itemOnDisk(inside(bytes, each), each),
    };
  if (!stats.isFile()) return { kind: stats.isSymbolicLink() ? "link" : "special", name };
  const { size } = stats;
  const readPart = (start: number, length: number): Buffer => attempt(name, () => part(bytes, start, length));
  return { kind: "file", name, size, readPart, read: async () => readPart(0, size) };
}

function inside(folder: Buffer, name: Buffer | string): Buffer {
  return Buffer.concat([folder, Buffer.from(sep), Buffer.from(name)]);
}

function list(folder: Buffer, folderName: string): Item[] {
  return attempt(folderName, () => readdirSync(folder, "buffer"))
    .flatMap((raw) => {
      const name = decodeText(raw).normalize();
      return isClutter(name) ? [] : (itemOnDisk(inside(folder, raw), name) ?? []);
    })
    .sort(byName);
}

/** Opens the file for each read, since a class can hold more zips than a process may keep open. */
function part(path: Buffer, start: number, length: number): Buffer {
  const descriptor = openSync(path, READ_ONLY);
  try {
    const bytes = Buffer.allocUnsafe(length);
    let filled = 0;
    while (filled < length) {
      const count = readSync(descriptor, bytes, filled, length - filled, start + filled);
      if (count === 0) break;
      filled += count;
    }
    return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

function attempt<Result>(name: string, action: () => Result): Result {
  try {
    return explainingLocks(name, action);
  } catch (error) {
    if (error instanceof LockedFileError) throw new Unmarkable(error.message);
    throw new Unmarkable(say.unreadable(name, (error as NodeJS.ErrnoException).code ?? messageOf(error)));
  }
}
