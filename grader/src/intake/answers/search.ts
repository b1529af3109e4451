import type { ExerciseName } from "../../model/course.js";
import { type ExercisePlace, reasonOf, Unmarkable } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import type { KnownExercises } from "../known-exercises.js";
import { LIMITS } from "../limits.js";
import { isArchive, isContainer, openSubmissionZip, stemOf } from "../tree/archives.js";
import { below, type File, type Folder, folderOf, type Item, isFolder, itemsAt } from "../tree/tree.js";
import { holdsSource } from "./in-place.js";
import type { LooseFiles } from "./loose.js";
import { holdsExercises, isLooseSource, looseIn, showsSource, studentsOwn } from "./recognise.js";

/** Every place in a submission that could hold an answer. No source has been read yet. */
export interface Findings {
  inPlace: { exercise: ExercisePlace; folder: Folder; path: string }[];
  loose: (LooseFiles & Pick<Place, "isAside">)[];
  /** Source files beside the exercises' folders, or beside an exercise's source. */
  strays: LooseFiles[];
  /** True if it has a folder of any exercise of the course. */
  isCourseWork: boolean;
  /** Why a folder or archive could not be looked into. */
  closed: string[];
  notices: string[];
}

interface Place {
  path: string;
  /** With the names of zips as the folders that they stand for. */
  unpackedPath: string;
  zipDepth: number;
  /** True beside work that is in its place. Stray files and old zips are common there. */
  isAside: boolean;
  hint: ExerciseName | undefined;
  /** The exercises that are kept at a submission's top, until that top is met. */
  atTop: readonly ExercisePlace[];
}

export async function search(top: Folder, known: KnownExercises): Promise<Findings> {
  const findings: Findings = {
    inPlace: [],
    loose: [],
    strays: [],
    isCourseWork: false,
    closed: [],
    notices: [],
  };
  let [itemsSeen, zipsOpened] = [0, 0];

  async function visit(listed: Folder, place: Place): Promise<void> {
    const folder = folderOf(listed.name, listed.list());
    itemsSeen += folder.list().length;
    const named = known.keptAt(place.unpackedPath);
    const marked = named.flatMap((each) => known.asMarked(each) ?? []);
    const isExercise = named.length > 0 && showsSource(folder, known);
    const kept = isExercise ? marked.filter((each) => holdsSource(folder, each)) : [];
    const atTop = isExercise ? [] : place.atTop.filter(({ entry }) => itemsAt(folder, entry).length > 0);
    for (const exercise of [...kept, ...atTop]) findings.inPlace.push({ exercise, folder, path: place.path });
    findings.isCourseWork ||= isExercise;

    const isHome = holdsExercises(folder, known);
    // A repository is often named after one exercise, which says nothing of the files at its top.
    const hint = isHome ? undefined : place.hint;
    const own = studentsOwn(folder.list(), { exercise: isExercise, home: isHome });
    const strays = isHome || kept.length > 0 ? own.filter(isLooseSource) : [];
    if (strays.length > 0) findings.strays.push({ path: place.path, items: strays, hint });
    if (isExercise && kept.length === marked.length && !isHome) return;

    const isAside = place.isAside || isHome || atTop.length > 0;
    const loose = new Set(!isAside || hint ? looseIn(folder.name, own, known) : []);
    if (loose.size > 0) findings.loose.push({ path: place.path, items: [...loose], hint, isAside });

    const here = { ...place, hint, isAside, atTop: place.atTop.filter((each) => !atTop.includes(each)) };
    for (const item of own)
      await meet(item, loose.has(item) ? { ...here, isAside: true, hint: undefined } : here);
  }

  async function meet(item: Item, around: Place): Promise<void> {
    if (item.kind === "outside") findings.notices.push(say.entryOutside(item.name));
    if (itemsSeen > LIMITS.itemsSearched || !(isContainer(item) || item.kind === "link")) return;
    const path = below(around.path, item.name);
    const unpackedPath = below(around.unpackedPath, stemOf(item));
    const isKept = known.keptAt(unpackedPath).length > 0;
    const spokenOf = known.spokenOf(stemOf(item));
    const matters = !around.isAside || isKept || spokenOf !== undefined || /^exercises$/i.test(item.name);
    if (!isContainer(item)) {
      if (matters) findings.notices.push(say.linkNotFollowed(path));
      findings.isCourseWork ||= isKept;
      return;
    }
    if (isArchive(item) && !matters) return;

    const zipDepth = around.zipDepth + Number(isArchive(item));
    const place = { ...around, path, unpackedPath, zipDepth, hint: spokenOf ?? around.hint };
    try {
      if (path.split("/").length > LIMITS.folderDepth)
        throw new Unmarkable(say.foldersTooDeep(path, LIMITS.folderDepth));
      await visit(isFolder(item) ? item : await open(item, place), place);
    } catch (error) {
      const reason = reasonOf(error);
      if (matters) findings.closed.push(reason);
    }
  }

  function open(zip: File, { path, zipDepth }: Place): Promise<Folder> {
    if (zipDepth > LIMITS.zipDepth) throw new Unmarkable(say.zipsTooDeep(path, LIMITS.zipDepth));
    if (++zipsOpened > LIMITS.zipsOpened) throw new Unmarkable(say.tooManyZips(LIMITS.zipsOpened));
    return openSubmissionZip(zip);
  }

  const start = { path: "", unpackedPath: "", zipDepth: 0, isAside: false, hint: undefined };
  await visit(top, { ...start, atTop: known.keptAtTop });
  if (itemsSeen > LIMITS.itemsSearched) throw new Unmarkable(say.tooManyItems(LIMITS.itemsSearched));
  if (findings.inPlace.length + findings.loose.length + findings.strays.length > LIMITS.places)
    throw new Unmarkable(say.tooManyPlaces(LIMITS.places));
  return findings;
}
