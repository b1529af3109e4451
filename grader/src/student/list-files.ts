import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { byName } from "../model/text-files.js";

const DEPTH_LIMIT = 12;

export interface Listing {
  /** By path below the base, with `/`. The base itself is `""`. */
  folders: string[];
  files: string[];
}

export function isCode(path: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(path);
}

/** Files may come and go meanwhile. Names that start with a dot, as editors' swap files do, are left out. */
export function listFiles(base: string, start: string, isWanted: (path: string) => boolean): Listing {
  const found: Listing = { folders: [], files: [] };
  const visit = (folder: string): void => {
    const entries = folder.split("/").length > DEPTH_LIMIT ? undefined : entriesOf(join(base, folder));
    if (entries) found.folders.push(folder);
    for (const entry of entries ?? []) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.isDirectory()) visit(path);
      else if (isWanted(path) && (entry.isFile() || entry.isSymbolicLink())) found.files.push(path);
    }
  };
  visit(start);
  return found;
}

function entriesOf(folder: string): Dirent[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort(byName);
  } catch {
    return undefined;
  }
}
