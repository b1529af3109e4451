import { Unmarkable } from "../model/submission.js";
import { holdsProject } from "./answers/project-copy.js";
import { holdsExercises, isLooseWork } from "./answers/recognise.js";
import type { KnownExercises } from "./known-exercises.js";
import { LIMITS } from "./limits.js";
import { areSeveralStudents, shareOfAnAnswer } from "./members/answer-files.js";
import type { DownloadLayout, Member } from "./members/member.js";
import { isOwnOutput, withTheRest } from "./members/plain.js";
import {
  personalAmong,
  personalWords,
  speaksOfClass,
  speaksOfSeveralClasses,
  speaksOfWork,
} from "./names.js";
import { isArchive, isContainer, listed, openClassArchive, stemOf } from "./tree/archives.js";
import { type Folder, type Item, isFolder, itemsAt } from "./tree/tree.js";

/** A folder of more than this is a class, and not a few classes side by side. */
const SIDE_BY_SIDE = 20;
/** Folders and zips that are looked into for each path, however they are nested. */
const MOST_OPENED = 500;

export interface FoundClass {
  members: Member[];
  isPlatform: boolean;
}

/** The class that `top` holds, going by names and listings where they tell. Gives nothing if it is one submission. */
export function classIn(
  top: Item,
  known: KnownExercises,
  recogniseDownload: DownloadLayout,
): Promise<FoundClass | undefined> {
  let opened = 0;

  async function classAt(item: Item, depth: number, zipsAround: number): Promise<FoundClass | undefined> {
    const zips = zipsAround + Number(isArchive(item));
    if (!isContainer(item) || depth > LIMITS.folderDepth || zips > LIMITS.zipDepth || ++opened > MOST_OPENED)
      return;
    try {
      const folder = await listed(isFolder(item) ? item : await openClassArchive(item), stemOf(item));
      if (isSubmission(folder, known)) return;
      const platform = await recogniseDownload(folder.name, folder.list());
      if (platform) return { members: withTheRest(platform.members, platform.rest), isPlatform: true };

      const children = folder.list().filter((each) => isContainer(each) && !isOwnOutput(each));
      const inner = new Map<Item, FoundClass>();
      for (const child of children.length <= SIDE_BY_SIDE ? children : []) {
        const found = await classAt(child, depth + 1, zips);
        if (found) inner.set(child, found);
      }
      const classes = areSections(folder.name, children, inner, known)
        ? inner
        : new Map(
            [...inner].filter(([child, found]) => isInnerClass(found, stemOf(child), children.length === 1)),
          );
      if (classes.size === 0 && (await isWrapper(folder, children, isArchive(item), known))) return;
      return await joined(folder, children, classes, known);
    } catch (error) {
      // Reading it will fail in the same way, and give its row the reason.
      if (error instanceof Unmarkable) return;
      throw error;
    }
  }

  return classAt(top, 0, 0);
}

function isSubmission(folder: Folder, known: KnownExercises): boolean {
  if (known.projects.some((project) => holdsProject(folder, project))) return true;
  const kept = known.marked.flatMap(({ keptIn, entry }) => (keptIn ? `${keptIn}/${entry}` : []));
  return ["src", ...kept].some((path) => itemsAt(folder, path).length > 0) || holdsExercises(folder, known);
}

/** True of `mon/kim`, `mon/lee` and `tue/tam`: each folder holds people, and no name comes twice. */
function areSections(
  name: string,
  children: readonly Item[],
  inner: ReadonlyMap<Item, FoundClass>,
  known: KnownExercises,
): boolean {
  if (speaksOfSeveralClasses(name)) return true;
  const members = [...inner.values()].flatMap((each) => each.members);
  const names = members.map(({ id }) => personalWords(id, known).join());
  const holdsWork = (part: Item): boolean => !isFolder(part) || isSubmission(part, known);
  return (
    inner.size === children.length &&
    members.length > children.length &&
    !names.includes("") &&
    new Set(names).size === names.length &&
    members.every(({ parts }) => parts.some(holdsWork))
  );
}

/** Among others, a folder of folders is one student's two attempts, unless a name says that it is a class. */
function isInnerClass({ members, isPlatform }: FoundClass, name: string, isAlone: boolean): boolean {
  const isNamed = isPlatform || speaksOfClass(name);
  return members.length > 1 ? isAlone || isNamed : isAlone && isNamed;
}

/** A folder around one person's folder is a class of one, but a zip around it is how people zip a folder. */
async function isWrapper(
  folder: Folder,
  children: readonly Item[],
  isZip: boolean,
  known: KnownExercises,
): Promise<boolean> {
  const { name } = folder;
  const personal = personalAmong(children, known).length;
  if (personal > 1) return false;
  const files = folder.list().filter((item) => isLooseWork(item, known));
  if (!files.some(isEntryName) && (await areSeveralStudents(files, known))) return false;
  if (files.some((file) => isAnswerName(file, known))) return true;
  if (speaksOfClass(name)) return children.length === 0 && files.length < 2;
  return personal === 0 || (isZip && !speaksOfWork(name, known));
}

function isAnswerName(file: Item, known: KnownExercises): boolean {
  return isEntryName(file) || speaksOfWork(stemOf(file), known);
}

function isEntryName({ name }: Item): boolean {
  return /^(index|main)\b/i.test(name);
}

async function joined(
  folder: Folder,
  children: readonly Item[],
  classes: ReadonlyMap<Item, FoundClass>,
  known: KnownExercises,
): Promise<FoundClass> {
  // Among zips a loose file is what somebody handed in. Among folders it may be the teacher's own script.
  const takesFiles = classes.size === 0 && (children.length === 0 || children.some(isArchive));
  const rest = children.filter((child) => !classes.has(child));
  for (const item of folder.list().filter((each) => !isContainer(each))) {
    const isTaken = !isLooseWork(item, known) || (takesFiles && !isAnswerName(item, known));
    if (isTaken || (await shareOfAnAnswer(item, known)) > 0) rest.push(item);
  }
  const inner = [...classes].flatMap(([child, { members }]) =>
    members.map((member) => ({ from: stemOf(child), ...member })),
  );
  return {
    members: withTheRest(inner, rest),
    isPlatform: [...classes.values()].some(({ isPlatform }) => isPlatform),
  };
}
