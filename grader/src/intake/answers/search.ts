import { type ExerciseName, sourceFolderOf } from "../../model/course.js";
import { type ExercisePlace, reasonOf, Unmarkable } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import type { KnownExercises } from "../known-exercises.js";
import { LIMITS } from "../limits.js";
import { isArchive, isContainer, listed, openSubmissionArchive, stemOf } from "../tree/archives.js";
import { below, type File, type Folder, type Item, isFolder, isSameName, itemsAt } from "../tree/tree.js";
import { Findings } from "./findings.js";
import { holdsSource } from "./in-place.js";
import { positionOf } from "./position.js";
import { holdsExercises, isDocument, isLooseSource, looseIn, showsSource, studentsOwn } from "./recognise.js";
import { linkNotice, unreadNotice } from "./sources.js";

interface Place {
  path: string;
  /** With the names of archives as the folders that they stand for. */
  unpackedPath: string;
  archiveDepth: number;
  /** True beside work that is in its place. Stray files and old zips are common there. */
  isAside: boolean;
  hint: ExerciseName | undefined;
  /** The exercises that are kept at a submission's top, until that top is met. */
  atTop: readonly ExercisePlace[];
}

export function search(top: Folder, known: KnownExercises): Promise<Findings> {
  return new Search(known).from(top);
}

class Search {
  readonly #findings = new Findings();
  /** Opened last, so that they cannot use up the limits before the work is found. */
  readonly #archivesAside: [File, Place][] = [];
  #itemsSeen = 0;
  #archivesOpened = 0;

  constructor(private readonly known: KnownExercises) {}

  async from(top: Folder): Promise<Findings> {
    const start = { path: "", unpackedPath: "", archiveDepth: 0, isAside: false, hint: undefined };
    await this.#visit(top, { ...start, atTop: this.known.keptAtTop });
    if (this.#limitPassed) throw new Unmarkable(this.#limitPassed);
    for (const [archive, place] of this.#archivesAside) {
      await this.#enter(archive, place, this.#findings.closedAside);
      if (this.#limitPassed) break;
    }
    if (this.#limitPassed) this.#findings.closedAside.push(this.#limitPassed);
    this.#findings.inPlace.splice(LIMITS.places);
    return this.#findings;
  }

  get #limitPassed(): string | undefined {
    if (this.#itemsSeen > LIMITS.itemsSearched) return say.tooManyItems(LIMITS.itemsSearched);
    return this.#findings.placeCount > LIMITS.places ? say.tooManyPlaces(LIMITS.places) : undefined;
  }

  async #visit(unlisted: Folder, place: Place): Promise<void> {
    const { known } = this;
    const findings = this.#findings;
    const { path } = place;
    const folder = await listed(unlisted);
    this.#itemsSeen += folder.list().length;
    if (unlisted.gitItem?.(".git") || unlisted.gitItem?.(".gitmodules"))
      findings.clones.push({ folder: unlisted, path });

    const named = known.keptAt(place.unpackedPath);
    const marked = named.flatMap((each) => known.asMarked(each) ?? []);
    const isExercise = named.length > 0 && showsSource(folder, known);
    const kept = isExercise ? marked.filter((each) => holdsSource(folder, each)) : [];
    const atTop = isExercise ? [] : place.atTop.filter(({ entry }) => itemsAt(folder, entry).length > 0);
    for (const exercise of [...kept, ...atTop]) {
      const position = isExercise ? positionOf(exercise, path, place.unpackedPath) : { root: path, rank: 0 };
      findings.inPlace.push({ exercise, folder, path, position });
    }
    findings.isCourseWork ||= isExercise;

    const isHome = holdsExercises(folder, known);
    if (isHome) findings.homes.push(path);
    // A repository is often named after one exercise, which says nothing of the files at its top.
    const hint = isHome ? undefined : place.hint;
    const own = studentsOwn(folder.list(), { exercise: isExercise, home: isHome });
    const hasStrays = isHome || kept.length > 0;
    const strays = hasStrays ? own.filter(isLooseSource) : [];
    if (strays.length > 0) findings.strays.push({ path, items: strays, hint });
    findings.documents.push(...own.filter(isDocument).map(({ name }) => below(path, name)));
    if (isExercise && kept.length === marked.length && !isHome) {
      if (kept.length > 0) await this.#meetBesideSource(own, kept, place);
      return;
    }

    const isAside = place.isAside || isHome || atTop.length > 0;
    const items = looseIn(folder.name, own, known);
    const isRemote = isAside && !hint;
    if (items.length > 0 && !isRemote) findings.loose.push({ path, items, hint, isAside });
    else if (items.length > 0 && !hasStrays) findings.remote.push({ path, items, hint });

    const parts = new Set(isRemote ? [] : items);
    const here = { ...place, hint, isAside, atTop: place.atTop.filter((each) => !atTop.includes(each)) };
    for (const item of own) await this.#meet(item, parts.has(item) ? asideFrom(here) : here);
  }

  /** In an exercise's folder there can be copies of its source, such as `src copy/` or `src/mine.zip`. */
  async #meetBesideSource(
    items: readonly Item[],
    kept: readonly ExercisePlace[],
    place: Place,
  ): Promise<void> {
    const sourceFolders = kept.map(({ entry }) => sourceFolderOf(entry));
    const isSource = ({ name }: Item): boolean =>
      sourceFolders.some((each) => each === "." || isSameName(each, name));
    for (const item of items.filter(isContainer)) {
      if (!isFolder(item) || !isSource(item)) {
        await this.#meet(item, asideFrom(place));
        continue;
      }
      const [path, unpackedPath] = [below(place.path, item.name), below(place.unpackedPath, item.name)];
      for (const archive of item.list().filter(isArchive))
        await this.#meet(archive, asideFrom({ ...place, path, unpackedPath }));
    }
  }

  async #meet(item: Item, around: Place): Promise<void> {
    const findings = this.#findings;
    if (item.kind === "outside") findings.notices.push(unreadNotice(say.entryOutside(item.name)));
    if (this.#limitPassed || !(isContainer(item) || item.kind === "link")) return;
    const path = below(around.path, item.name);
    const unpackedPath = below(around.unpackedPath, stemOf(item));
    const isKept = this.known.keptAt(unpackedPath).length > 0;
    const spokenOf = this.known.spokenOf(stemOf(item));
    const shouldHoldWork =
      !around.isAside || isKept || spokenOf !== undefined || /^exercises$/i.test(item.name);
    if (!isContainer(item)) {
      if (shouldHoldWork) findings.notices.push(linkNotice(path));
      findings.isCourseWork ||= isKept;
      return;
    }

    const archiveDepth = around.archiveDepth + Number(isArchive(item));
    const place = { ...around, path, unpackedPath, archiveDepth, hint: spokenOf ?? around.hint };
    if (shouldHoldWork) await this.#enter(item, place, findings.closed);
    else if (isFolder(item)) await this.#enter(item, place, findings.closedAside);
    else this.#archivesAside.push([item, place]);
  }

  /** If it cannot be entered, the reason is added to `reasons`. */
  async #enter(item: Folder | File, place: Place, reasons: string[]): Promise<void> {
    try {
      if (place.path.split("/").length > LIMITS.folderDepth)
        throw new Unmarkable(say.foldersTooDeep(place.path, LIMITS.folderDepth));
      await this.#visit(isFolder(item) ? item : await this.#open(item, place), place);
    } catch (error) {
      reasons.push(reasonOf(error));
    }
  }

  #open(archive: File, { path, archiveDepth }: Place): Promise<Folder> {
    if (archiveDepth > LIMITS.zipDepth) throw new Unmarkable(say.zipsTooDeep(path, LIMITS.zipDepth));
    if (++this.#archivesOpened > LIMITS.zipsOpened) throw new Unmarkable(say.tooManyZips(LIMITS.zipsOpened));
    return openSubmissionArchive(archive);
  }
}

function asideFrom(place: Place): Place {
  return { ...place, isAside: true, hint: undefined };
}
