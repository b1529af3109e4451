import { createHash } from "node:crypto";
import { join } from "node:path";
import * as v from "valibot";
import { type HandoutRecord, HandoutRecordSchema, RECORD_FILE } from "../../model/handout-record.js";
import { readText } from "../../system/files.js";

export type WrittenFiles = HandoutRecord["files"];

/** What `handout` or `bundle` wrote in this folder. Nothing if the record is missing or damaged. */
export function readRecord(folder: string): WrittenFiles | undefined {
  try {
    return v.parse(HandoutRecordSchema, JSON.parse(readText(join(folder, RECORD_FILE)))).files;
  } catch {
    return undefined;
  }
}

/** As `readRecord`, for a handout alone. A bundle has no `.stubs/` and no workspace, and no student works in it. */
export function readHandoutRecord(root: string): WrittenFiles | undefined {
  const files = readRecord(root);
  return files && "pnpm-workspace.yaml" in files ? files : undefined;
}

export function hashOfFile(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

/** The folders of the exercises that were written. */
export function recordedFolders(files: WrittenFiles): string[] {
  return Object.keys(files).flatMap((path) => /^exercises\/([^/]+)\/exercise\.ts$/.exec(path)?.[1] ?? []);
}

/** A handout's own exercises, whatever has been copied or deleted since. Nothing in any other course. */
export function handoutFolders(root: string): string[] | undefined {
  const files = readHandoutRecord(root);
  return files && recordedFolders(files);
}

/** An exercise's files, less any that a student has added to a handout's `tests/`. */
export function withoutAddedTests<Content>(
  root: string,
  folder: string,
  files: ReadonlyMap<string, Content>,
): Map<string, Content> {
  const written = readHandoutRecord(root);
  // macOS may give a name back with its accents stored in another way.
  const paths = new Set(Object.keys(written ?? {}).map((path) => path.normalize()));
  const isAdded = (path: string): boolean =>
    path.startsWith("tests/") && !paths.has(`exercises/${folder}/${path}`.normalize());
  return new Map([...files].filter(([path]) => !written || !isAdded(path)));
}
