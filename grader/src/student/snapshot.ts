import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { isDataFile } from "../model/data-files.js";
import { RECORD_FILE } from "../model/handout-record.js";
import { hashOf } from "../system/hash.js";
import { isCode, listFiles } from "./list-files.js";

/** A file larger than this is known by its size and time alone. */
const BYTES_READ = 256 * 1024;

/** What every exercise's verdict depends on, by its path from an exercise's folder. */
export const COURSE_WIDE_FILES = ["../../typegrade.json", `../../${RECORD_FILE}`];

/** The files of an exercise's folder that can change a verdict, at one moment. */
export interface Snapshot {
  folders: string[];
  /** By path below the folder. */
  texts: Map<string, string | undefined>;
  /** Changes with every save, even of the same text. */
  saves: string;
}

export function snapshotOf(directory: string, furtherFiles: readonly string[] = []): Snapshot {
  const { folders, files } = listFiles(directory, "", canChangeVerdict);
  const states = [...files, ...furtherFiles].map((path) => ({ path, ...stateOf(join(directory, path)) }));
  return { folders, texts: new Map(states.map(({ path, text }) => [path, text])), saves: hashOf(states) };
}

/** The paths of the files that were added, removed or edited. */
export function changesBetween(before: Snapshot, after: Snapshot): string[] {
  const paths = new Set([...before.texts.keys(), ...after.texts.keys()]);
  return [...paths].filter((path) => before.texts.get(path) !== after.texts.get(path));
}

/** Beside the tests, a file of any kind may be their data. */
function canChangeVerdict(path: string): boolean {
  return isCode(path) || isDataFile(path) || path.endsWith(".css") || /^(tests|hidden)\/.*[^~]$/.test(path);
}

function stateOf(file: string): { text?: string; stamp?: string } {
  try {
    const stats = statSync(file);
    const stamp = `${stats.mtimeMs} ${stats.size}`;
    return { stamp, text: stats.isFile() && stats.size <= BYTES_READ ? readFileSync(file, "latin1") : stamp };
  } catch {
    return {};
  }
}
