import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import {
  type HandoutRecord,
  HandoutRecordSchema,
  ORIGINALS_FILE,
  OriginalsSchema,
  RECORD_FILE,
} from "../../model/handout-record.js";
import { SITE_PAGE } from "../../model/site.js";
import { decodeText } from "../../system/decode.js";
import { readText } from "../../system/files.js";
import { explainingLocks } from "../../system/locked-file.js";

/** What `handout`, `site` or `bundle` wrote in this folder. Nothing if the record is missing or damaged. */
export function readRecord(folder: string): HandoutRecord | undefined {
  try {
    return v.parse(HandoutRecordSchema, JSON.parse(readText(join(folder, RECORD_FILE))));
  } catch {
    return undefined;
  }
}

/** As `readRecord`, for a handout alone. A bundle has no workspace, and no student works in it. */
export function readHandoutRecord(root: string): HandoutRecord | undefined {
  const record = readRecord(root);
  if (!record) return recordOfOriginals(root);
  return "pnpm-workspace.yaml" in record.files ? record : undefined;
}

/** True in a handout whose record is missing or damaged. */
export function hasLostItsRecord(root: string): boolean {
  return [RECORD_FILE, ORIGINALS_FILE].some((path) => existsSync(join(root, path))) && !readRecord(root);
}

/** The spare copies of a handout's tests, rubrics and settings. None if they are missing or damaged. */
export function readOriginals(root: string): Map<string, Buffer> {
  try {
    const { files } = v.parse(OriginalsSchema, JSON.parse(readText(join(root, ORIGINALS_FILE))));
    return new Map(Object.entries(files).map(([path, encoded]) => [path, Buffer.from(encoded, "base64")]));
  } catch {
    return new Map();
  }
}

/** The spare copies say all that marking needs of the record, so its loss changes no mark. */
function recordOfOriginals(root: string): HandoutRecord | undefined {
  const hashes = [...readOriginals(root)].map(([path, bytes]) => [path, hashOfFile(bytes)] as const);
  if (hashes.length === 0) return undefined;
  return { formatVersion: 1, files: Object.fromEntries(hashes), forMarking: hashes.map(([path]) => path) };
}

export function hashOfFile(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

/** Line ends and a byte-order mark, which git or an editor may add, are no change. */
export function hasHash(file: string, hash: string): boolean {
  const bytes = explainingLocks(file, () => readFileSync(file));
  return hashOfFile(bytes) === hash || hashOfFile(decodeText(bytes)) === hash;
}

/** The folders of the exercises that were written. */
export function recordedFolders({ files }: HandoutRecord): string[] {
  // A site has each rubric as a script. Elsewhere a file of that name would be part of an answer.
  const rubric =
    SITE_PAGE in files ? /^exercises\/([^/]+)\/exercise\.js$/ : /^exercises\/([^/]+)\/exercise\.ts$/;
  return Object.keys(files).flatMap((path) => rubric.exec(path)?.[1] ?? []);
}

/** A handout's own exercises, whatever has been copied or deleted since. Nothing in any other course. */
export function handoutFolders(root: string): string[] | undefined {
  const record = readHandoutRecord(root);
  return record && recordedFolders(record);
}

/** An exercise's files, less any that a student has added among a handout's tests. */
export function withoutAddedTests<Content>(
  root: string,
  folder: string,
  files: ReadonlyMap<string, Content>,
): Map<string, Content> {
  const written = readHandoutRecord(root)?.files;
  // macOS may give a name back with its accents stored in another way.
  const paths = new Set(Object.keys(written ?? {}).map((path) => path.normalize()));
  const isAdded = (path: string): boolean =>
    /^(tests|hidden)\//.test(path) && !paths.has(`exercises/${folder}/${path}`.normalize());
  return new Map([...files].filter(([path]) => !written || !isAdded(path)));
}
