import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { exerciseNameOf } from "../../host/course/read-course.js";
import type { ExerciseName } from "../../model/course.js";
import { InputError, messageOf } from "../../model/errors.js";
import { writeWhole } from "../../system/files.js";
import { PACKAGE_ROOT } from "../../system/installation.js";
import * as say from "../../wording/new-exercise.js";
import { STARTER_SOLUTION, starterExercise } from "./starter.js";
import { packageFiles } from "./workspace.js";

const LONGEST_ID = 40;
const ID = /^(?:(\d{1,3})-)?([a-z][a-z0-9]*(?:-[a-z0-9]+)*)$/;
/** What editors and the stock tools read. A new course gets the ones that ship. */
const EDITOR_FILES = ["tsconfig.base.json", "vitest.config.mts"];

/** Adds a small, sound exercise to the course at `root`, or starts a course there. */
export function createExercise(root: string, typed: string): ExerciseName {
  refuseInstalledPackage(root);
  const name = freeName(root, typed);
  const { manifest, lockfile } = packageFiles(root, name);
  addExercise(root, name, {
    exercise: Object.entries({ ...starterExercise(name.id), "package.json": manifest }),
    solution: Object.entries(STARTER_SOLUTION),
    lockfile,
  });
  return name;
}

type Files = Iterable<readonly [path: string, content: string | Uint8Array]>;

/** Writes the exercise whole or not at all, and the course's own files if it is the first. */
export function addExercise(
  root: string,
  { folder }: ExerciseName,
  files: { exercise: Files; solution: Files; lockfile?: string | undefined },
): void {
  const [exercise, solution] = [join(root, "exercises", folder), join(root, "solutions", folder)];
  try {
    writeMissing(solution, files.solution);
    writeMissing(exercise, files.exercise);
    writeMissing(root, Object.entries(courseFiles(root)));
    if (files.lockfile) writeWhole(join(root, "pnpm-lock.yaml"), files.lockfile);
  } catch (error) {
    for (const each of [exercise, solution]) if (existsSync(each)) rmSync(each, { recursive: true });
    throw new InputError(say.cannotWrite(root, messageOf(error)));
  }
}

/** The next install would wipe out whatever is written there. */
export function refuseInstalledPackage(root: string): void {
  const path = (existsSync(root) ? realpathSync(root) : root) + sep;
  const isCheckout = existsSync(join(PACKAGE_ROOT, "grader", "build"));
  if (path.includes(`${sep}node_modules${sep}`) || (!isCheckout && path.startsWith(PACKAGE_ROOT + sep))) {
    throw new InputError(say.installedPackage(root));
  }
}

export function freeName(root: string, typed: string): ExerciseName {
  const [, number, id] = ID.exec(typed) ?? [];
  if (!id || id.length > LONGEST_ID) {
    throw new InputError(say.badId(typed, LONGEST_ID));
  }
  const folders = ["exercises", "solutions"].flatMap((parent) =>
    foldersIn(join(root, parent)).map((folder) => ({
      path: `${parent}/${folder}`,
      id: exerciseNameOf(folder).id.toLowerCase(),
      number: Number.parseInt(folder, 10) || 0,
    })),
  );
  const sameId = folders.find((folder) => folder.id === id);
  if (sameId) throw new InputError(say.idTaken(id, sameId.path));
  const sameNumber = number && folders.find((folder) => folder.number === Number(number));
  if (sameNumber) throw new InputError(say.numberTaken(number, sameNumber.path));

  const chosen = number ? Number(number) : Math.max(0, ...folders.map((folder) => folder.number)) + 1;
  return { id, folder: `${String(chosen).padStart(2, "0")}-${id}` };
}

function foldersIn(parent: string): string[] {
  try {
    return readdirSync(parent, { withFileTypes: true })
      .filter((entry) => !entry.isFile())
      .map(({ name }) => name);
  } catch {
    return [];
  }
}

function courseFiles(root: string): Record<string, string> {
  const settings = {
    formatVersion: 1,
    title: basename(root),
    seed: 1,
    syntaxSlips: { most: 3, percentOff: 10 },
  };
  const shipped = EDITOR_FILES.map((name) => [
    `exercises/${name}`,
    readFileSync(join(PACKAGE_ROOT, "exercises", name), "utf8"),
  ]);
  return { "typegrade.json": `${JSON.stringify(settings, null, 2)}\n`, ...Object.fromEntries(shipped) };
}

function writeMissing(base: string, files: Files): void {
  for (const [path, text] of files) {
    const file = join(base, path);
    mkdirSync(dirname(file), { recursive: true });
    if (!existsSync(file)) writeFileSync(file, text);
  }
}
