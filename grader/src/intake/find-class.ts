import { Unmarkable } from "../model/submission.js";
import { holdsExercises, isLooseSource } from "./answers/recognise.js";
import type { KnownExercises } from "./known-exercises.js";
import { LIMITS } from "./limits.js";
import type { DownloadLayout, Member } from "./members/member.js";
import { isOwnOutput, plainMembers } from "./members/plain.js";
import { personalAmong, speaksOfClass, speaksOfWork } from "./names.js";
import { isArchive, isContainer, openClassZip, stemOf } from "./tree/archives.js";
import { type Folder, folderOf, type Item, isFolder, itemsAt } from "./tree/tree.js";

/** A folder of more than this is a class, and not a few classes side by side. */
const SIDE_BY_SIDE = 20;
/** Folders and zips that are looked into for each path, however they are nested. */
const MOST_OPENED = 500;

export interface FoundClass {
  members: Member[];
  isPlatform: boolean;
}

/** The class that `top` holds, going by names and listings alone. Gives nothing if it is one submission. */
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
      const folder = folderOf(stemOf(item), (isFolder(item) ? item : await openClassZip(item)).list());
      if (isSubmission(folder, known)) return;
      const platform = await recogniseDownload(folder.name, folder.list());
      if (platform)
        return { members: [...platform.members, ...plainMembers(platform.rest)], isPlatform: true };

      const children = folder.list().filter((each) => isContainer(each) && !isOwnOutput(each));
      const classes = new Map<Item, FoundClass>();
      for (const child of children.length <= SIDE_BY_SIDE ? children : []) {
        const found = await classAt(child, depth + 1, zips);
        if (found && isInnerClass(found, stemOf(child), children.length === 1)) classes.set(child, found);
      }
      if (classes.size === 0 && isWrapper(folder, children, isArchive(item), known)) return;
      return joined(folder, children, classes, known);
    } catch (error) {
      // Reading it will fail in the same way, and give its row the reason.
      if (error instanceof Unmarkable) return;
      throw error;
    }
  }

  return classAt(top, 0, 0);
}

function isSubmission(folder: Folder, known: KnownExercises): boolean {
  const kept = known.marked.flatMap(({ keptIn, entry }) => (keptIn ? `${keptIn}/${entry}` : []));
  return ["src", ...kept].some((path) => itemsAt(folder, path).length > 0) || holdsExercises(folder, known);
}

/** Among others, a folder of folders is one student's two attempts, unless a name says that it is a class. */
function isInnerClass({ members, isPlatform }: FoundClass, name: string, isAlone: boolean): boolean {
  const isNamed = isPlatform || speaksOfClass(name);
  return members.length > 1 ? isAlone || isNamed : isAlone && isNamed;
}

/** A folder around one person's folder is a class of one, but a zip around it is how people zip a folder. */
function isWrapper(
  folder: Folder,
  children: readonly Item[],
  isZip: boolean,
  known: KnownExercises,
): boolean {
  const { name } = folder;
  const personal = personalAmong(children, known).length;
  if (personal > 1) return false;
  const files = folder.list().filter(isLooseSource);
  if (files.some((file) => isAnswerName(file, known))) return true;
  if (speaksOfClass(name)) return children.length === 0 && files.length < 2;
  return personal === 0 || (isZip && !speaksOfWork(name, known));
}

function isAnswerName(file: Item, known: KnownExercises): boolean {
  return /^(index|main)\b/i.test(file.name) || speaksOfWork(stemOf(file), known);
}

function joined(
  folder: Folder,
  children: readonly Item[],
  classes: ReadonlyMap<Item, FoundClass>,
  known: KnownExercises,
): FoundClass {
  // Among folders a loose file is the teacher's own script. Among zips it is what somebody handed in.
  const takesFiles = classes.size === 0 && (children.length === 0 || children.some(isArchive));
  const others = folder
    .list()
    .filter(
      (item) => item.kind === "link" || (takesFiles && isLooseSource(item) && !isAnswerName(item, known)),
    );
  const inner = [...classes].flatMap(([child, { members }]) =>
    members.map((member) => ({ from: stemOf(child), ...member })),
  );
  return {
    members: [...inner, ...plainMembers([...children.filter((child) => !classes.has(child)), ...others])],
    isPlatform: [...classes.values()].some(({ isPlatform }) => isPlatform),
  };
}
