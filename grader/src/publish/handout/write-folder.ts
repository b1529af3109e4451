import { chmodSync, existsSync, lstatSync, readdirSync, rmdirSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { hasHash, hashOfFile, readRecord } from "../../host/handout/record.js";
import { InputError } from "../../model/errors.js";
import { type HandoutRecord, RECORD_FILE } from "../../model/handout-record.js";
import { writeWhole } from "../../system/files.js";
import * as say from "../../wording/handout.js";
import { asJson, type FileSet, pathsBelow } from "./file-set.js";

const NOBODYS_WORK = /^(\.git|\.typegrade|grader\/dist\/cache)$|(^|\/)(\.DS_Store|Thumbs\.db)$/;

/**
 * Writes a new folder, or brings up to date one that an earlier run wrote and nobody has changed.
 * It records what it wrote, so that a later run can tell its own files from anyone's work.
 */
export function writeFolder(folder: string, files: FileSet, forMarking?: string[]): void {
  if (existsSync(folder) && !statSync(folder).isDirectory()) throw new InputError(say.notAFolder(folder));
  const hashes = Object.fromEntries([...files].map(([path, content]) => [path, hashOfFile(content)]));
  const earlier = readRecord(folder)?.files ?? {};
  const { present, unknown } = contentsOf(folder, [...files.keys(), ...Object.keys(earlier)]);
  const changed = present.filter((path) => {
    const file = join(folder, path);
    const isOurs = (hash: string | undefined): boolean => hash !== undefined && hasHash(file, hash);
    return !lstatSync(file).isFile() || !(isOurs(earlier[path]) || isOurs(hashes[path]));
  });
  const foreign = [...changed, ...unknown];
  if (foreign.length > 0) throw new InputError(say.holdsOtherWork(folder, foreign));

  for (const path of present) if (!files.has(path)) remove(folder, path);
  for (const [path, content] of files) {
    writeWhole(join(folder, path), content);
    if (isProgram(content)) chmodSync(join(folder, path), 0o755);
  }
  const record: HandoutRecord = { formatVersion: 1, files: hashes, forMarking };
  writeWhole(join(folder, RECORD_FILE), asJson(record));
}

export function isProgram(content: string | Uint8Array): boolean {
  return typeof content === "string" && content.startsWith("#!");
}

/** A folder that is not ours is not looked into, so that even a home folder is refused at once. */
function contentsOf(folder: string, ours: readonly string[]): { present: string[]; unknown: string[] } {
  const known = new Set(
    ours.flatMap((path) => path.split("/").map((_, index, names) => names.slice(0, index + 1).join("/"))),
  );
  const unknown: string[] = [];
  const present = pathsBelow(folder, (path) => {
    if (known.has(path)) return false;
    if (!NOBODYS_WORK.test(path) && !(path === RECORD_FILE && readRecord(folder))) unknown.push(path);
    return true;
  });
  return { present, unknown };
}

/** With the folders that it leaves empty. */
function remove(folder: string, path: string): void {
  rmSync(join(folder, path));
  for (let parent = dirname(path); parent !== "."; parent = dirname(parent)) {
    if (readdirSync(join(folder, parent)).some((name) => name !== "node_modules")) return;
    rmSync(join(folder, parent, "node_modules"), { recursive: true, force: true });
    rmdirSync(join(folder, parent));
  }
}
