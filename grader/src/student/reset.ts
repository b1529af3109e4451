import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ExerciseName } from "../model/course.js";
import { InputError, messageOf } from "../model/errors.js";
import type { TextFiles } from "../model/text-files.js";
import { readText, writeWhole } from "../system/files.js";
import { readKeptStub } from "../system/stubs.js";
import * as say from "../wording/loop.js";
import { listCode } from "./code-files.js";
import { Progress, privateFolder } from "./progress.js";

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
  let backup: string | undefined;
  try {
    if (work.length > 0) backup = backUp(directory, work, join(privateFolder(courseRoot), "backups", folder));
  } catch (error) {
    throw new InputError(say.backupFailed(messageOf(error)));
  }
  try {
    for (const path of work) rmSync(join(directory, path));
    for (const [path, text] of stub) writeWhole(join(directory, path), text);
  } catch (error) {
    throw new InputError(say.resetFailed(messageOf(error), backup));
  }
  new Progress(courseRoot).update(folder, { hints: undefined, checked: undefined });
  return backup;
}

/** The stub's own files, and any other code in its folders. Notes and the like are left alone. */
function workFiles(directory: string, stub: TextFiles): string[] {
  const tops = new Set([...stub.keys()].map((path) => path.split("/")[0] as string));
  const code = [...tops].flatMap((top) => listCode(directory, top).files);
  // The stub's names are listed last and without regard to case, as on Windows and macOS.
  const listed = new Set(code.map((path) => path.toLowerCase()));
  const others = [...stub.keys()].filter((path) => !listed.has(path.toLowerCase()));
  return [...code, ...others].filter((path) => existsSync(join(directory, path)));
}

function backUp(directory: string, paths: readonly string[], backups: string): string {
  mkdirSync(backups, { recursive: true });
  const last = Math.max(0, ...readdirSync(backups).map((name) => Number.parseInt(name, 10) || 0));
  const backup = join(backups, String(last + 1));
  // Not recursive, so it fails rather than share a folder with a reset that runs at the same moment.
  mkdirSync(backup);
  for (const path of paths) {
    mkdirSync(dirname(join(backup, path)), { recursive: true });
    copyFileSync(join(directory, path), join(backup, path));
  }
  return backup;
}
