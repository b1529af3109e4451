import type { KnownExercises } from "./known-exercises.js";
import { stemOf } from "./tree/archives.js";
import type { Item } from "./tree/tree.js";

const numbered = (words: string): string => `^(my[-_ ]?)?(${words})[-_ (]*\\d*\\)?$`;

const CLASS = /(^|[^a-z])(class|submissions|students|section|cohort|clones|repos|downloads?)([^a-z]|$)/i;
/** One student can have several of these side by side. */
const PART = new RegExp(
  numbered(
    "exercises?|ex|lab|week|part|old|new|final|draft|backup|copy|v|version|attempt|src|tests?|dist|docs|screenshots?|images|assets",
  ),
  "i",
);
/** One of these is a wrapper. Several are a class: `submission_1` and `submission_2`, or `kim-main` and `lee-main`. */
const WRAPPER = new RegExp(
  `${numbered("project|typegrade|code|work|answers?|submission|homework|hw|assignment|wrapper|repo|new folder|untitled folder|archive|desktop|documents")}|-(main|master)$`,
  "i",
);

export function speaksOfClass(name: string): boolean {
  return CLASS.test(name);
}

/** True if the name speaks of the work, and not of whose it is. */
export function speaksOfWork(name: string, known: KnownExercises): boolean {
  return WRAPPER.test(name) || isPartName(name, known);
}

/** Those whose names could say whose work they are. */
export function personalAmong(items: readonly Item[], known: KnownExercises): Item[] {
  const wholes = items.filter((item) => !isPartName(stemOf(item), known));
  const wrappers = new Set(wholes.map(stemOf).filter((name) => WRAPPER.test(name)));
  return wrappers.size > 1 ? wholes : wholes.filter((item) => !wrappers.has(stemOf(item)));
}

function isPartName(name: string, known: KnownExercises): boolean {
  const plain = name.toLowerCase();
  return PART.test(name) || known.keptAt(name).length > 0 || known.all.some(({ id }) => id === plain);
}
