import { posix } from "node:path";
import type { Project } from "../../model/course.js";
import type { Notice } from "../../model/notice.js";
import { editableNamed } from "../../model/project-files.js";
import { type ExercisePlace, Unmarkable } from "../../model/submission.js";
import type { TextFiles } from "../../model/text-files.js";
import * as say from "../../wording/intake.js";
import { below, isSameName } from "../tree/tree.js";
import type { Candidate } from "./in-place.js";
import { withoutRename } from "./renamed.js";
import { inOrder, isSourceName, type Sources } from "./sources.js";

/** One of the loose files in the folder at `path`, and what lies there with it. */
interface LooseFile {
  file: string;
  path: string;
  sources: Sources;
  companions: { texts: TextFiles; notices: Notice[] };
  reachedFrom(file: string): ReadonlySet<string>;
}

/** False of JavaScript for an exercise in TypeScript, and of a project's own tests and given files. */
export function hasPlaceIn(file: string, folder: string, exercise: ExercisePlace | undefined): boolean {
  if (!exercise?.project) return isSourceName(file);
  const { project, given } = exercise;
  // Mocha's `test/bank.js` has the name of the file that it tests.
  const shown = `/${below(folder, file)}`.toLowerCase();
  if (project.testPaths.some((path) => shown.endsWith(`/${path.toLowerCase()}`))) return false;
  const isNamesake = (path: string): boolean => isSameName(posix.basename(path), file);
  return (
    editableNamed(file, project) !== undefined || ![...given.keys(), ...project.testPaths].some(isNamesake)
  );
}

/** Each file goes where the starter has one of its name, and takes along what it imports. Any other is the entry. */
export function asProject(loose: LooseFile, { entry, folder }: ExercisePlace, project: Project): Candidate {
  const { file, path, sources, companions } = loose;
  const placeOf = (name: string): string | undefined =>
    editableNamed(name, project) ?? editableNamed(withoutRename(name), project);
  const origins = new Map<string, string>();
  for (const name of [...sources.texts.keys(), ...sources.unread.keys()].sort()) {
    const place = placeOf(name);
    if (place) origins.set(place, name);
  }
  origins.set(placeOf(file) ?? entry, file);

  const files = new Map([...companions.texts].map(([name, text]) => [beside(entry, name), text]));
  const placed = new Map([...origins].map(([place, name]) => [name, place]));
  for (const [name, place] of placed) {
    for (const each of loose.reachedFrom(name)) {
      if (sources.unread.has(each)) throw new Unmarkable(sources.unread.get(each));
      const fromName = posix.relative(posix.dirname(name), each);
      files.set(placed.get(each) ?? beside(place, fromName), sources.texts.get(each) as string);
    }
  }
  const notices = [...placed].map(
    ([name, place]): Notice => ({
      message: say.takenAs(below(path, name), place, folder),
      routine: true,
    }),
  );
  return { path: below(path, file), files: inOrder(files), notices: [...notices, ...companions.notices] };
}

function beside(path: string, name: string): string {
  return posix.join(posix.dirname(path), name);
}
