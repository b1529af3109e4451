import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../shared/errors.js";
import { byName, readSources } from "../shared/files.js";
import {
  type ExercisePlace,
  type FoundSubmission,
  type HandedIn,
  type Submission,
  Unmarkable,
} from "./submission.js";

const WRAPPER_DEPTH = 4;

/** Each path is one submission or a class of them. `exercises` are the ones being marked. */
export async function findSubmissions(
  paths: readonly string[],
  exercises: readonly ExercisePlace[],
): Promise<FoundSubmission[]> {
  return paths.flatMap((path) => findIn(path, exercises));
}

function findIn(path: string, exercises: readonly ExercisePlace[]): FoundSubmission[] {
  const lookedFor = `Looked for folders such as ${exercises[0]?.folder}/src: in it, under exercises/, and in each folder inside it.`;
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(
      `There is no folder at ${path}\nGive a submission or a folder of them. ${lookedFor}`,
    );
  }
  const found = (folder: string, roots: readonly string[]): FoundSubmission => ({
    id: basename(folder),
    async read() {
      if (roots.length > 1)
        throw new Unmarkable(
          `It holds more than one set of answers: ${roots.join(", ")}. Remove all but one.`,
        );
      if (!roots[0]) throw new Unmarkable(`It holds no exercise. ${lookedFor}`);
      return readSubmission(basename(folder), roots[0], exercises);
    },
  });

  const own = rootsIn(path, exercises, 0);
  if (own.length > 0) return [found(path, own)];
  const members = subfolders(path).map((folder) => ({
    folder,
    roots: rootsIn(folder, exercises, WRAPPER_DEPTH),
  }));
  if (members.every(({ roots }) => roots.length === 0))
    throw new InputError(`There is no submission in ${path}\n${lookedFor}`);
  return members.map(({ folder, roots }) => found(folder, roots));
}

/** `root` is the folder that holds the exercises' folders. */
export async function readSubmission(
  id: string,
  root: string,
  exercises: readonly ExercisePlace[],
): Promise<Submission> {
  const answers = new Map<string, HandedIn>();
  for (const { folder } of exercises) {
    if (holdsSource(join(root, folder)))
      answers.set(folder, { files: readSources(join(root, folder), "src") });
  }
  return { id, answers, notices: [] };
}

function rootsIn(folder: string, exercises: readonly ExercisePlace[], depth: number): string[] {
  const root = [join(folder, "exercises"), folder].find((each) =>
    exercises.some((exercise) => holdsSource(join(each, exercise.folder))),
  );
  if (root) return [root];
  return depth === 0 ? [] : subfolders(folder).flatMap((inner) => rootsIn(inner, exercises, depth - 1));
}

function holdsSource(folder: string): boolean {
  try {
    return statSync(join(folder, "src")).isDirectory();
  } catch {
    return false;
  }
}

function subfolders(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$|__MACOSX$)/.test(entry.name))
    .sort(byName)
    .map(({ name }) => join(folder, name));
}
