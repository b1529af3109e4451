import { type ExerciseName, type Project, sourceFolderOf } from "../../model/course.js";
import { type ExercisePlace, reasonOf, Unmarkable } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import type { KnownExercises } from "../known-exercises.js";
import { LIMITS } from "../limits.js";
import { isArchive, isContainer, listed, openSubmissionArchive, stemOf } from "../tree/archives.js";
import { below, type File, type Folder, type Item, isFolder, isSameName, itemsAt } from "../tree/tree.js";
import { Findings } from "./findings.js";
import { holdsSource } from "./in-place.js";
import { positionOf } from "./position.js";
import { holdsProject, holdsWholeProject, isProjectFolder } from "./project-copy.js";
import { holdsExercises, isDocument, isLooseWork, looseIn, showsSource, studentsOwn } from "./recognise.js";
import { linkNotice, unreadNotice } from "./sources.js";

const WRITTEN_UP = /\.(pdf|docx?|odt|rtf|pages)$/i;

interface Place {
  path: string;
  /** With the names of archives as the folders that they stand for. */
  unpackedPath: string;
  archiveDepth: number;
  /** True beside work that is in its place. Stray files and old zips are common there. */
  isAside: boolean;
  /** True in a copy of a teacher's starter, which has pages and pictures of its own. */
  isInProject?: boolean;
  hint: ExerciseName | undefined;
  /** The exercises that are kept at a submission's top, until that top is met. */
  atTop: readonly ExercisePlace[];
}

interface ExercisesHere {
  /** True of the folder of any exercise, marked or not. */
  isExercise: boolean;
  kept: ExercisePlace[];
  atTop: ExercisePlace[];
  /** True if every marked exercise that belongs in this folder has its source here. */
  hasEverySource: boolean;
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
    const { path } = place;
    const folder = await listed(unlisted);
    this.#itemsSeen += folder.list().length;
    if (unlisted.gitItem?.(".git") || unlisted.gitItem?.(".gitmodules"))
      this.#findings.clones.push({ folder: unlisted, path });

    const { isExercise, kept, atTop, hasEverySource } = this.#noteExercises(folder, place);
    const isHome = holdsExercises(folder, this.known);
    if (isHome) this.#findings.homes.push(path);
    // A repository is often named after one exercise, which says nothing of the files at its top.
    const hint = isHome ? undefined : place.hint;
    const own = studentsOwn(folder.list(), { exercise: isExercise, home: isHome });
    const projects = [...kept, ...atTop].flatMap(({ project }) => project ?? []);
    if (projects.length > 0 && !isHome) return this.#meetInProject(own, projects, withoutTops(place, atTop));

    const strays = isHome || kept.length > 0 ? own.filter((item) => isLooseWork(item, this.known)) : [];
    if (strays.length > 0) this.#findings.strays.push({ path, items: strays, hint });
    this.#noteDocuments(own, place);
    if (hasEverySource && !isHome) return this.#meetBesideSource(own, kept, place);

    const isAside = place.isAside || isHome || atTop.length > 0;
    const here = { ...withoutTops(place, atTop), hint, isAside };
    const areNoted = strays.length > 0 && isAside && !hint;
    const parts = areNoted ? new Set() : this.#noteLooseFiles(folder.name, own, here);
    for (const item of own) await this.#meet(item, parts.has(item) ? asideFrom(here) : here);
  }

  /** Notes the marked exercises whose source is in its place in this folder. */
  #noteExercises(folder: Folder, { path, unpackedPath, hint, atTop: possibleAtTop }: Place): ExercisesHere {
    const named = this.known.keptAt(unpackedPath);
    const marked = named.flatMap((each) => this.known.asMarked(each) ?? []);
    const isExercise = named.length > 0 && showsSource(folder, this.known);
    const kept = isExercise ? marked.filter((each) => holdsSource(folder, each)) : [];
    const isTopOf = (exercise: ExercisePlace): boolean => {
      const { entry, project } = exercise;
      if (!possibleAtTop.includes(exercise))
        return project !== undefined && holdsWholeProject(folder, project);
      return project ? holdsProject(folder, project) : itemsAt(folder, entry).length > 0;
    };
    const atTop = isExercise ? [] : this.known.keptAtTop.filter(isTopOf);
    for (const exercise of [...kept, ...atTop]) {
      const position = isExercise ? positionOf(exercise, path, unpackedPath) : { root: path, rank: 0 };
      this.#findings.inPlace.push({ exercise, folder, path, position, hint });
    }
    this.#findings.isCourseWork ||= isExercise;
    return { isExercise, kept, atTop, hasEverySource: isExercise && kept.length === marked.length };
  }

  #noteDocuments(all: readonly Item[], { path, isInProject }: Place): void {
    const { documents } = this.#findings;
    const items = isInProject ? all.filter(({ name }) => WRITTEN_UP.test(name)) : all;
    const paths = items
      .filter((item) => isDocument(item) && !isLooseWork(item, this.known))
      .map(({ name }) => below(path, name));
    const room = Math.max(0, LIMITS.places - documents.length);
    documents.push(...paths.slice(0, room).filter((each) => !this.known.isCourseMaterial(each)));
  }

  /** Gives the items that could be parts of a loose answer. */
  #noteLooseFiles(folderName: string, own: readonly Item[], { path, hint, isAside }: Place): Set<Item> {
    const items = looseIn(folderName, own, this.known);
    if (items.length > 0 && (!isAside || hint)) {
      this.#findings.loose.push({ path, items, hint, isAside });
      return new Set(items);
    }
    const isStudents = ({ name }: Item): boolean => !this.known.isCourseMaterial(below(path, name));
    if (items.some(isStudents)) this.#findings.remote.push({ path, items, hint });
    return new Set();
  }

  /** In an exercise's folder there can be copies of its source, such as `src copy/` or `src/mine.zip`. */
  async #meetBesideSource(
    items: readonly Item[],
    kept: readonly ExercisePlace[],
    place: Place,
  ): Promise<void> {
    if (kept.length === 0) return;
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

  /** The project's own folders have been read as its answer. Any other could hold a copy, or another exercise. */
  async #meetInProject(items: readonly Item[], projects: readonly Project[], place: Place): Promise<void> {
    const isOfProject = (item: Item): boolean =>
      isFolder(item) && projects.some((project) => isProjectFolder(item.name, project));
    const inside = { ...asideFrom(place), isInProject: true };
    this.#noteDocuments(items, inside);
    for (const item of items.filter((each) => isContainer(each) && !isOfProject(each)))
      await this.#meet(item, inside);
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

function withoutTops(place: Place, met: readonly ExercisePlace[]): Place {
  return { ...place, atTop: place.atTop.filter((each) => !met.includes(each)) };
}

function asideFrom(place: Place): Place {
  return { ...place, isAside: true, hint: undefined };
}
