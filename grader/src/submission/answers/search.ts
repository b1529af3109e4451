import type { ExerciseName } from "../../course/course.js";
import * as say from "../../wording/intake.js";
import { LIMITS } from "../limits.js";
import { type ExercisePlace, reasonOf, Unmarkable } from "../submission.js";
import type { Syllabus } from "../syllabus.js";
import { isArchive, isContainer, openSubmissionZip, stemOf } from "../tree/archives.js";
import { below, type File, type Folder, folderOf, type Item, isFolder, itemsAt } from "../tree/tree.js";
import { holdsSource } from "./in-place.js";
import {
  holdsExercises,
  isCourseMaterial,
  isLooseSource,
  isToolFolder,
  looksLikeSource,
} from "./landmarks.js";
import type { LooseFiles } from "./loose.js";
import { isCourseOnly } from "./sources.js";

/** Every place in a submission that could hold an answer. No source has been read yet. */
export interface Findings {
  inPlace: { exercise: ExercisePlace; folder: Folder; path: string }[];
  /** `isAside` if they lie beside exercises that are in place, where stray files are common. */
  loose: (LooseFiles & { isAside: boolean })[];
  /** True if it has a folder of any exercise of the course. */
  isCourseWork: boolean;
  /** Why a folder or archive could not be looked into. */
  closed: string[];
  notices: string[];
}

interface Place {
  /** As shown, and with the names of zips as the folders that they stand for. */
  path: string;
  unpackedPath: string;
  depth: number;
  zipDepth: number;
  isAside: boolean;
  hint: ExerciseName | undefined;
  /** Exercises kept at a submission's top, which has not been met yet. */
  atTop: readonly ExercisePlace[];
}

export async function search(top: Folder, syllabus: Syllabus): Promise<Findings> {
  const findings: Findings = { inPlace: [], loose: [], isCourseWork: false, closed: [], notices: [] };
  let [itemsSeen, zipsOpened] = [0, 0];

  async function visit(listed: Folder, place: Place): Promise<void> {
    const items = listed.list();
    const folder = folderOf(listed.name, items);
    itemsSeen += items.length;

    const named = syllabus.keptAt(place.unpackedPath);
    const atTop =
      named.length > 0 ? [] : place.atTop.filter(({ entry }) => itemsAt(folder, entry).length > 0);
    const kept = named
      .flatMap((each) => syllabus.asMarked(each) ?? [])
      .filter((each) => holdsSource(folder, each));
    for (const exercise of [...kept, ...atTop]) findings.inPlace.push({ exercise, folder, path: place.path });
    findings.isCourseWork ||= named.length > 0 && items.some(looksLikeSource);
    const isUnmarked = named.length > 0 && !named.some((each) => syllabus.asMarked(each));
    const wrapsMore = holdsExercises(folder, syllabus);
    if ((kept.length > 0 || (isUnmarked && findings.isCourseWork)) && !wrapsMore) return;

    const isAside = place.isAside || wrapsMore || atTop.length > 0;
    const here = { ...place, isAside, atTop: place.atTop.filter((each) => !atTop.includes(each)) };
    const own = items.filter((item) => !(named.length > 0 && isCourseOnly(item)));
    const files = own.filter(isLooseSource);
    // Beside an entry, or in src/, folders hold the parts of that answer.
    const isSource = /^src$/i.test(folder.name) || files.some(({ name }) => /^index\b/i.test(name));
    if (files.length > 0 && (!isAside || place.hint)) {
      const parts = own.filter(
        (item) => isFolder(item) && !isToolFolder(item) && !syllabus.spokenOf(item.name),
      );
      const loose = isSource && !wrapsMore ? [...files, ...parts] : files;
      findings.loose.push({ path: place.path, items: loose, hint: place.hint, isAside });
    }
    for (const item of own) {
      if (!isCourseMaterial(item, folder, wrapsMore))
        await meet(item, {
          ...here,
          isAside:
            isAside ||
            (isSource &&
              files.length > 0 &&
              isFolder(item) &&
              !/^src$/i.test(item.name) &&
              !syllabus.spokenOf(item.name)),
        });
    }
  }

  async function meet(item: Item, around: Place): Promise<void> {
    if (itemsSeen > LIMITS.itemsSearched) return;
    const path = below(around.path, item.name);
    const unpackedPath = below(around.unpackedPath, stemOf(item));
    const spokenOf = syllabus.spokenOf(stemOf(item));
    if (item.kind === "outside") findings.notices.push(say.entryOutside(item.name));
    if (item.kind === "link" && (!around.isAside || spokenOf || /^exercises$/i.test(item.name))) {
      findings.notices.push(say.linkNotFollowed(path));
      findings.isCourseWork ||= syllabus.keptAt(unpackedPath).length > 0;
    }
    if (!isContainer(item) || (isArchive(item) && around.isAside && !spokenOf)) return;

    const zipDepth = around.zipDepth + Number(isArchive(item));
    const place = {
      ...around,
      path,
      unpackedPath,
      zipDepth,
      depth: around.depth + 1,
      hint: spokenOf ?? around.hint,
    };
    try {
      if (place.depth > LIMITS.folderDepth)
        throw new Unmarkable(say.foldersTooDeep(path, LIMITS.folderDepth));
      await visit(isFolder(item) ? item : await open(item, place), place);
    } catch (error) {
      const reason = reasonOf(error);
      if (!around.isAside || place.hint || /^exercises$/i.test(item.name)) findings.closed.push(reason);
    }
  }

  function open(zip: File, { path, zipDepth }: Place): Promise<Folder> {
    if (zipDepth > LIMITS.zipDepth) throw new Unmarkable(say.zipsTooDeep(path, LIMITS.zipDepth));
    if (++zipsOpened > LIMITS.zipsOpened) throw new Unmarkable(say.tooManyZips(LIMITS.zipsOpened));
    return openSubmissionZip(zip);
  }

  const start = { path: "", unpackedPath: "", depth: 0, zipDepth: 0, isAside: false, hint: undefined };
  await visit(top, { ...start, atTop: syllabus.keptAtTop });
  if (itemsSeen > LIMITS.itemsSearched) throw new Unmarkable(say.tooManyItems(LIMITS.itemsSearched));
  return findings;
}
