import { type KnownExercises, wordsOf } from "./known-exercises.js";
import { stemOf } from "./tree/archives.js";
import type { Item } from "./tree/tree.js";

const numbered = (words: string): string => `^(my[-_ ]?)?(${words})[-_ (]*\\d*\\)?$`;

const CLASS =
  /(^|[^a-z])(class(es)?|submissions|students|sections?|cohorts?|clones|repos|downloads?)([^a-z]|$)/i;
const CLASSES = /(^|[^a-z])(classes|sections|cohorts)([^a-z]|$)/i;
/** Words that say what a file or folder is, and not whose. */
const IMPERSONAL = new Set(
  `a and answer answers assignment attempt backup code complete completed copy demo doc document done draft edited
  essay ex example exercise exercises file final first fixed for homework hw image img index lab last latest main
  master mine my new of old original part project report revised rough sample scratch screenshot second shot screen
  solution source src start starter stub submission task temp template test the third tmp try ts typescript untitled
  updated v version week work working`.split(/\s+/),
);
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

export function speaksOfSeveralClasses(name: string): boolean {
  return CLASSES.test(name);
}

/** The words of a name that could say whose it is: `kpark` of `Lab1-kpark-final`. A short number is a version. */
export function personalWords(name: string, known?: KnownExercises): string[] {
  const ofExercises =
    known?.all.map(({ id }) => `${wordsOf(id)}${wordsOf(id).replaceAll(" ", "")} `).join("") ?? "";
  const isPersonal = (word: string): boolean =>
    !IMPERSONAL.has(word) && !/^\d{0,4}$/.test(word) && !ofExercises.includes(` ${word} `);
  return wordsOf(name).split(" ").filter(isPersonal);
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
