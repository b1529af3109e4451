import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { byName } from "../model/text-files.js";
import { hashOf } from "../system/hash.js";

const CODE = /\.[cm]?[jt]sx?$/i;
const DEPTH_LIMIT = 12;
/** A file larger than this is known by its size and time alone. */
const BYTES_READ = 256 * 1024;

export interface Listing {
  /** By path below the base, with `/`. The base itself is `""`. */
  folders: string[];
  files: string[];
}

/** Files may come and go while it looks. Editors' swap and backup files are left out. */
export function listCode(base: string, folder = "", found: Listing = { folders: [], files: [] }): Listing {
  const entries = folder.split("/").length > DEPTH_LIMIT ? undefined : entriesOf(join(base, folder));
  if (entries) found.folders.push(folder);
  for (const entry of entries ?? []) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (entry.isDirectory()) listCode(base, path, found);
    else if (CODE.test(entry.name) && (entry.isFile() || entry.isSymbolicLink())) found.files.push(path);
  }
  return found;
}

export interface Snapshot {
  folders: string[];
  /** Changes when any text does. */
  content: string;
  /** Changes with every save, even of the same text. */
  saves: string;
}

export function snapshotOf(base: string): Snapshot {
  const { folders, files } = listCode(base);
  const states = files.map((path) => ({ path, ...stateOf(join(base, path)) }));
  const content = hashOf(states.map(({ path, text }) => [path, text]));
  return { folders, content, saves: hashOf([content, states.map(({ stamp }) => stamp)]) };
}

function entriesOf(folder: string): Dirent[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort(byName);
  } catch {
    return undefined;
  }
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
