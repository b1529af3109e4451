import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PLATFORM_FILE_NAMES } from "../../lms/platform-files.js";
import { InputError } from "../../model/errors.js";
import type { Results } from "../../model/result.js";
import { OUT_FILES, OUT_FOLDERS } from "./out-folder.js";
import { readResults } from "./read-results.js";
import { repeatSharer } from "./share-repeats.js";

const KEPT = [...Object.values(OUT_FILES), OUT_FOLDERS.feedback, ...PLATFORM_FILE_NAMES];

/** The results that are in `out` now. Gives nothing if they are damaged, or of a newer format. */
export async function readEarlierResults(out: string): Promise<Results | undefined> {
  try {
    return await readResults(join(out, OUT_FILES.results), OUT_FILES.results, repeatSharer());
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Copies the last run's files to the next of `earlier/1`, `earlier/2` and so on, and gives that name. */
export function keepEarlierResults(out: string): string {
  const folder = join(out, OUT_FOLDERS.earlier);
  const partial = join(out, OUT_FOLDERS.store, "earlier.partial");
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  for (const name of KEPT.filter((each) => existsSync(join(out, each))))
    cpSync(join(out, name), join(partial, name), { recursive: true });

  mkdirSync(folder, { recursive: true });
  const numbers = readdirSync(folder).map((name) => (/^\d+$/.test(name) ? Number(name) : 0));
  const next = String(Math.max(0, ...numbers) + 1);
  renameSync(partial, join(folder, next));
  return `${OUT_FOLDERS.earlier}/${next}/`;
}
