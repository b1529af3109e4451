import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isCompanionFile } from "../model/data-files.js";
import { byName } from "../model/text-files.js";
import { decodeText } from "./decode.js";
import { explainingLocks } from "./locked-file.js";

const TOOL_SETTINGS = /^(package(-lock)?|tsconfig.*)\.json$/;

export function readText(path: string): string {
  return decodeText(explainingLocks(path, () => readFileSync(path)));
}

/** The code and its data below one of a course's own folders; none if it is absent. */
export function readSources(base: string, folder: string): Map<string, string> {
  const files = new Map<string, string>();
  if (!existsSync(join(base, folder))) return files;
  for (const entry of readdirSync(join(base, folder), { withFileTypes: true }).sort(byName)) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory() && entry.name !== "node_modules") {
      for (const [inner, text] of readSources(base, path)) files.set(inner, text);
    } else if (entry.isFile() && isSource(path, entry.name)) {
      files.set(path, readText(join(base, path)));
    }
  }
  return files;
}

function isSource(path: string, name: string): boolean {
  if (name.startsWith(".")) return false;
  // At the top of an exercise's folder, text may be the teacher's notes. There the rubric lists data as given.
  const isData = isCompanionFile(name) && !path.startsWith("./") && !TOOL_SETTINGS.test(name);
  return isData || name.endsWith(".ts");
}

/**
 * Whole or not at all, even if the process is killed meanwhile.
 * write-file-atomic does not serve: on a disk that fills up, it puts a cut-off file in place with no error.
 */
export function writeWhole(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const partial = `${path}.${process.pid}.partial`;
  try {
    writeFileSync(partial, content);
    explainingLocks(path, () => renameSync(partial, path));
  } catch (error) {
    rmSync(partial, { force: true });
    throw error;
  }
}
