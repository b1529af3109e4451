import { editableFiles, sourceFolderOf } from "../../model/course.js";
import type { Notice } from "../../model/notice.js";
import { fileAt } from "../../model/resolve-import.js";
import { type ExercisePlace, Unmarkable } from "../../model/submission.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/intake.js";
import { below, type File, type Folder, isFolder, isSameName, itemsAt } from "../tree/tree.js";
import { readCompanions } from "./companions.js";
import { readProjectSources } from "./project-copy.js";
import { inOrder, isCourseOnly, linkNotice, readSourceFiles, type Sources, unreadNotice } from "./sources.js";

/** What one place in a submission offers as the answer to an exercise. */
export interface Candidate {
  /** The place, as a teacher would look for it. */
  path: string;
  files: TextFiles;
  /** What lies there and is not TypeScript, such as `src/index.js` and `src/index.ts.txt`. */
  otherSources?: ReadonlyMap<string, File>;
  notices: Notice[];
  /** Absent for loose files. */
  position?: Position;
}

/** Where an exercise's folder lies in a submission. */
export interface Position {
  /** The top of the copy of the course that it belongs to. */
  root: string;
  /** Among those with one root, the lowest is where `test` looks first. */
  rank: number;
}

/** True if `folder` has the exercise's source folder, or a link where that should be. */
export function holdsSource(folder: Folder, exercise: ExercisePlace): boolean {
  return editableFiles(exercise)
    .flatMap((path) => itemsAt(folder, sourceFolderOf(path)))
    .some(({ kind }) => kind === "folder" || kind === "link");
}

/** Reads an exercise's folder that is laid out as the course's own is. */
export async function readInPlace(folder: Folder, path: string, exercise: ExercisePlace): Promise<Candidate> {
  const { project } = exercise;
  const source = project ? "." : sourceFolderOf(exercise.entry);
  const prefix = source === "." ? "" : source;
  const homes = itemsAt(folder, source);
  const items = homes.filter(isFolder).flatMap((home) => home.list());
  const sources = project
    ? await readProjectSources(folder, path, exercise, project)
    : await readSourceFiles(prefix ? items : items.filter((item) => !isCourseOnly(item)), prefix, path);
  for (const given of exercise.given.keys()) {
    for (const each of sources.unread.keys()) if (isSameName(each, given)) sources.unread.delete(each);
  }
  for (const editable of editableFiles(exercise)) {
    settleEntry(sources, path, editable);
    await refuseIfNeeded(sources, editable);
  }
  const ownOthers = new Map([...sources.others].filter(([each]) => !exercise.given.has(each)));
  const companions = await readCompanions(ownOthers, sources.texts, path);

  const links = homes.filter(({ kind }) => kind === "link");
  return {
    path: (prefix ? below(path, prefix) : path) || ".",
    files: inOrder([...sources.texts, ...companions.texts]),
    otherSources: ownOthers,
    notices: [
      ...links.map(({ name }) => linkNotice(below(path, name))),
      ...sources.notices,
      ...companions.notices,
      ...[...sources.unread.keys()].map((each) => unreadNotice(say.spareLeftOut(below(path, each)))),
    ],
  };
}

/** `Index.ts` beside `index.ts` is a second candidate, unless it is a copy. */
function settleEntry({ texts, unread }: Sources, path: string, entry: string): void {
  const twins = [...texts.keys(), ...unread.keys()].filter((each) => isSameName(each, entry)).sort();
  if (twins.length < 2) return;
  const text = texts.get(twins[0] as string);
  if (text === undefined || twins.some((each) => texts.get(each) !== text))
    throw new Unmarkable(
      say.twoCandidates(
        entry,
        twins.map((each) => below(path, each)),
      ),
    );
  for (const each of twins) texts.delete(each);
  texts.set(entry, text);
}

/** A file that could not be read spoils the answer only if it is part of it. */
async function refuseIfNeeded({ texts, unread }: Sources, entry: string): Promise<void> {
  if (unread.size === 0) return;
  const paths = [...texts.keys(), ...unread.keys()];
  const start = fileAt(entry, paths);
  if (!start) return;
  const { reachAmong } = await import("../../engine/answer/imports.js");
  for (const path of reachAmong(paths, texts)(start)) {
    if (unread.has(path)) throw new Unmarkable(unread.get(path));
  }
}
