import { holdsExercises, isLooseSource } from "./answers/landmarks.js";
import type { Member } from "./layouts/layout.js";
import { isOwnOutput, plainMembers } from "./layouts/plain.js";
import { recognisePlatform } from "./layouts/platforms.js";
import { LIMITS } from "./limits.js";
import { Unmarkable } from "./submission.js";
import type { Syllabus } from "./syllabus.js";
import { isArchive, isContainer, openClassZip, stemOf } from "./tree/archives.js";
import { type Folder, folderOf, type Item, isFolder, itemsAt } from "./tree/tree.js";

/** Names that speak of a whole class, and names that speak of work and not of whose it is. */
const CLASS_NAME = /(^|[^a-z])(class|submissions|students|section|cohort|clones|repos|downloads?)([^a-z]|$)/i;
const WORK_NAME = new RegExp(
  `^(my[-_ ]?)?(${[
    "exercises?|project|typegrade|code|work|answers?|submission|homework|hw|lab|assignment|week|part|wrapper|repo",
    "new folder|untitled folder|archive|desktop|documents|old|new|final|draft|backup|copy|v|version|attempt",
    "src|tests?|dist|docs|screenshots?|images|assets",
  ].join("|")})[-_ (]*\\d*\\)?$|-(main|master)$`,
  "i",
);
/** A folder of more than this is a class, and not a few classes side by side. */
const CLASSES_SIDE_BY_SIDE = 20;

export type Survey =
  | { members: Member[]; isPlatform: boolean }
  /** One submission, and the name that most likely says whose. */
  | { name: string };

/** Tells a class from a submission, by names and listings alone. */
export async function survey(item: Item, syllabus: Syllabus, depth = 0, zipDepth = 0): Promise<Survey> {
  const one = { name: stemOf(item) };
  const zips = zipDepth + Number(isArchive(item));
  if (!isContainer(item) || depth > LIMITS.folderDepth || zips > LIMITS.zipDepth) return one;
  try {
    const folder = folderOf(one.name, (isFolder(item) ? item : await openClassZip(item)).list());
    const inner = (child: Item): Promise<Survey> => survey(child, syllabus, depth + 1, zips);
    return isSubmission(folder, syllabus)
      ? one
      : await surveyFolder(folder, isArchive(item), syllabus, inner);
  } catch (error) {
    // Reading it will fail in the same way, and give its row the reason.
    if (error instanceof Unmarkable) return one;
    throw error;
  }
}

function isSubmission(folder: Folder, syllabus: Syllabus): boolean {
  const landmarks = ["src", ...syllabus.keptAtTop.map(({ entry }) => entry)];
  return landmarks.some((path) => itemsAt(folder, path).length > 0) || holdsExercises(folder, syllabus);
}

async function surveyFolder(
  folder: Folder,
  isZip: boolean,
  syllabus: Syllabus,
  inner: (child: Item) => Promise<Survey>,
): Promise<Survey> {
  const { name } = folder;
  const items = folder.list();
  const platform = await recognisePlatform(name, items);
  if (platform) return { members: [...platform.members, ...plainMembers(platform.rest)], isPlatform: true };

  const isWorkName = (each: string): boolean =>
    WORK_NAME.test(each) ||
    syllabus.keptAt(each).length > 0 ||
    syllabus.all.some(({ id }) => id === each.toLowerCase());
  const children = items.filter((item) => isContainer(item) && !isOwnOutput(item));
  const files = items.filter(isLooseSource);
  const isOneAnswer = files.some((file) => /^(index|main)\b/i.test(file.name) || isWorkName(stemOf(file)));
  if (children.length === 0) {
    const isClass = files.length > 1 && !isOneAnswer && CLASS_NAME.test(name);
    return isClass ? { members: plainMembers(files), isPlatform: false } : { name };
  }

  const surveys = new Map<Item, Survey>();
  if (children.length <= CLASSES_SIDE_BY_SIDE)
    for (const child of children) surveys.set(child, await inner(child));
  const personal = children.filter((child) => !isWorkName(stemOf(child)));
  const classIn = (child: Item): Extract<Survey, { members: unknown }> | undefined => {
    const found = surveys.get(child);
    if (!found || !("members" in found)) return undefined;
    // Among several, a folder of folders is one student's two attempts, unless something says that it is a class.
    const isClass =
      children.length === 1 ||
      CLASS_NAME.test(stemOf(child)) ||
      (found.isPlatform && found.members.length > 1);
    if (!isClass) return undefined;
    return { ...found, members: found.members.map((each) => ({ from: stemOf(child), ...each })) };
  };
  const classes = children.flatMap((child) => classIn(child) ?? []);
  const [only] = children as [Item];

  if (classes.length === 0) {
    if (personal.length === 0 && !CLASS_NAME.test(name)) return { name };
    if (isZip && personal.length === 1 && !CLASS_NAME.test(name) && !isWorkName(name)) return { name };
    if (isOneAnswer && personal.length < 2) return { name };
    if (children.length === 1 && CLASS_NAME.test(stemOf(only))) return surveys.get(only) ?? { name };
  }
  // A class's own stray script is no student, but among zips a loose file is what somebody handed in.
  const loose = children.some(isArchive) && !isOneAnswer ? files : [];
  const rest = [
    ...children.filter((child) => !classIn(child)),
    ...loose,
    ...items.filter(({ kind }) => kind === "link"),
  ];
  return {
    members: [...classes.flatMap(({ members }) => members), ...plainMembers(rest)],
    isPlatform: classes.some(({ isPlatform }) => isPlatform),
  };
}
