import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../../system/files.js";

// A page ends with a seal: a hash of its name and text. So a page that the teacher has edited, copied or
// renamed is known to be theirs, with no list to lose or to fall out of step.

const SEAL_LENGTH = seal("", "").length;
const LEFT_BY_A_KILLED_RUN = /\.html\.\d+\.partial$/;

/** Removes the pages of earlier runs that are not among `names`. */
export function removeOtherPages(folder: string, names: readonly string[]): void {
  mkdirSync(folder, { recursive: true });
  const wanted = new Set(names);
  // Some file systems give names back with their accents decomposed.
  for (const name of readdirSync(folder).filter((each) => !wanted.has(each.normalize("NFC")))) {
    const isStale = name.endsWith(".html") && isSealed(name, textOf(join(folder, name)));
    if (isStale || LEFT_BY_A_KILLED_RUN.test(name)) rmSync(join(folder, name), { force: true });
  }
}

/** If a file of the teacher's is in the way, moves it aside and returns its new name. */
export function writePage(folder: string, name: string, page: string): string | undefined {
  const path = join(folder, name);
  const text = page + seal(name, page);
  const present = textOf(path);
  if (present === text) return undefined;
  const aside = present === undefined || isSealed(name, present) ? undefined : freeName(folder, name);
  if (aside) renameSync(path, join(folder, aside));
  writeWhole(path, text);
  return aside;
}

function seal(name: string, page: string): string {
  const hash = createHash("sha256").update(name.normalize("NFC")).update(page).digest("hex");
  return `<!-- typegrade ${hash.slice(0, 16)} -->\n`;
}

function isSealed(name: string, text: string | undefined): boolean {
  return text?.endsWith(seal(name, text.slice(0, -SEAL_LENGTH))) ?? false;
}

/** Empty for a folder or a link, and `undefined` if nothing is there. */
function textOf(path: string): string | undefined {
  const entry = lstatSync(path, { throwIfNoEntry: false });
  return entry && (entry.isFile() ? readFileSync(path, "utf8") : "");
}

function freeName(folder: string, name: string): string {
  for (let count = 1; ; count++) {
    const free = name.replace(/\.html$/, count === 1 ? " (edited).html" : ` (edited ${count}).html`);
    if (!lstatSync(join(folder, free), { throwIfNoEntry: false })) return free;
  }
}
