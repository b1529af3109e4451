import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../model/errors.js";
import { partProblems } from "../../wording/teacher.js";
import type { Part } from "./join-parts.js";
import { readResults } from "./read-results.js";
import { repeatSharer } from "./share-repeats.js";
import { RESULTS_FILE } from "./write-results.js";

/** Gives a path as the user would write it. */
type Shown = (path: string) => string;

/** The files of results at a path: one at least. In a folder of parts, an earlier merge's own is not a part. */
export function partsAt(path: string, out: string, shown: Shown): string[] {
  if (!existsSync(path)) throw new InputError(partProblems.absent(shown(path)));
  if (!statSync(path).isDirectory()) return [path];
  const own = existsSync(join(path, RESULTS_FILE)) ? [join(path, RESULTS_FILE)] : [];
  if (own.length > 0 && path !== out) return own;
  const inner = readdirSync(path)
    .sort()
    .filter((name) => join(path, name) !== out)
    .map((name) => join(path, name, RESULTS_FILE))
    .filter((file) => existsSync(file));
  if (inner.length + own.length === 0) throw new InputError(partProblems.absent(shown(path)));
  return inner.length > 0 ? inner : own;
}

export async function readParts(files: readonly string[], shown: Shown): Promise<[Part, ...Part[]]> {
  const share = repeatSharer();
  const parts: Part[] = [];
  for (const file of files) {
    const name = shown(file);
    parts.push({ name, results: await readResults(file, name, share) });
  }
  return parts as [Part, ...Part[]];
}
