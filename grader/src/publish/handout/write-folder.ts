import { createHash } from "node:crypto";
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../model/errors.js";
import { writeWhole } from "../../system/files.js";
import * as say from "../../wording/handout.js";
import { asJson, type FileSet, pathsBelow } from "./file-set.js";

/** Lists what was written, so that a later run can tell its own files from anyone's work. */
const RECORD = "grader/files.json";
const NOBODYS_WORK = /^(\.git|\.typegrade|grader\/dist\/cache)$|(^|\/)(\.DS_Store|Thumbs\.db)$/;

/** Writes a new folder, or brings up to date one that an earlier run wrote and nobody has changed. */
export function writeFolder(folder: string, files: FileSet): void {
  if (existsSync(folder) && !statSync(folder).isDirectory()) throw new InputError(say.notAFolder(folder));
  const hashes = Object.fromEntries([...files].map(([path, content]) => [path, hashOfFile(content)]));
  const record = readRecord(folder);
  const { present, unknown } = contentsOf(folder, [...files.keys(), ...Object.keys(record ?? {})]);
  const changed = present.filter((path) => {
    const file = join(folder, path);
    return (
      !lstatSync(file).isFile() || ![record?.[path], hashes[path]].includes(hashOfFile(readFileSync(file)))
    );
  });
  const foreign = [...changed, ...unknown];
  if (foreign.length > 0) throw new InputError(say.holdsOtherWork(folder, foreign));

  for (const path of present) if (!files.has(path)) remove(folder, path);
  for (const [path, content] of files) {
    writeWhole(join(folder, path), content);
    if (isProgram(content)) chmodSync(join(folder, path), 0o755);
  }
  writeWhole(join(folder, RECORD), asJson({ formatVersion: 1, files: hashes }));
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
    if (!NOBODYS_WORK.test(path) && !(path === RECORD && readRecord(folder))) unknown.push(path);
    return true;
  });
  return { present, unknown };
}

function readRecord(folder: string): Record<string, string> | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, RECORD), "utf8")).files;
  } catch {
    return undefined;
  }
}

function hashOfFile(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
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
