import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { ExerciseName } from "../model/course.js";
import { InputError, messageOf } from "../model/errors.js";
import type { TextFiles } from "../model/text-files.js";
import { readText, writeWhole } from "../system/files.js";
import { asLockedFile } from "../system/locked-file.js";
import { readKeptStub } from "../system/stubs.js";
import * as say from "../wording/loop.js";
import { backUp } from "./backups.js";
import { isCode, listFiles } from "./list-files.js";
import { Progress } from "./progress.js";

/** True if the work is the stub, as far as the course's copy of it can tell. */
export function isUntouched(courseRoot: string, { folder }: ExerciseName): boolean {
  const directory = join(courseRoot, "exercises", folder);
  try {
    const stub = readKeptStub(courseRoot, folder);
    const work = workFiles(directory, stub);
    const isSame = (path: string): boolean => readText(join(directory, path)) === stub.get(path);
    return stub.size > 0 && work.length === stub.size && work.every(isSame);
  } catch {
    return false;
  }
}

/** Puts the stub back, and returns the folder where the work went, if there was any. */
export function resetExercise(
  courseRoot: string,
  { folder }: ExerciseName,
  stub: TextFiles,
): string | undefined {
  const directory = join(courseRoot, "exercises", folder);
  const work = workFiles(directory, stub);
  const backup = work.length > 0 ? backUp(courseRoot, folder, directory, work) : undefined;
  try {
    // The stub's own files are replaced and not removed first, so that a locked one loses nothing.
    for (const path of work.filter((each) => !stub.has(each))) rmSync(join(directory, path));
    for (const [path, text] of stub) writeWhole(join(directory, path), text);
  } catch (error) {
    throw new InputError(say.resetFailed(messageOf(asLockedFile(error) ?? error), backup));
  }
  new Progress(courseRoot).update(folder, { hints: undefined, checked: undefined });
  return backup;
}

/** The stub's own files, and any other code in its folders. Notes and the like are left alone. */
function workFiles(directory: string, stub: TextFiles): string[] {
  const tops = new Set([...stub.keys()].map((path) => path.split("/")[0] as string));
  const code = [...tops]
    .flatMap((top) => listFiles(directory, top, isCode).files)
    .filter((path) => stub.has(path) || !isListedTest(path, directory));
  // The stub's names are listed last and without regard to case, as on Windows and macOS.
  const listed = new Set(code.map((path) => path.toLowerCase()));
  const others = [...stub.keys()].filter((path) => !listed.has(path.toLowerCase()));
  return [...code, ...others].filter((path) => existsSync(join(directory, path)));
}

/** A project's tests can lie beside the answer. The rubric names them, and is only read, since it may not run. */
function isListedTest(path: string, directory: string): boolean {
  const rubric = join(directory, "exercise.ts");
  const text = existsSync(rubric) ? readText(rubric) : "";
  return text.includes(`"${path}"`) || text.includes(`'${path}'`);
}
