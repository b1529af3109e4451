import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError, messageOf } from "../model/errors.js";
import { asLockedFile, explainingLocks } from "../system/locked-file.js";
import { backupFailed } from "../wording/loop.js";
import { privateFolder } from "./progress.js";

/** Copies these files of `directory` to a new numbered folder in `.typegrade/backups/<name>`, and returns it. */
export function backUp(
  courseRoot: string,
  name: string,
  directory: string,
  paths: readonly string[],
): string {
  try {
    const backup = newNumberedFolder(join(privateFolder(courseRoot), "backups", name));
    for (const path of paths) {
      const [file, copy] = [join(directory, path), join(backup, path)];
      mkdirSync(dirname(copy), { recursive: true });
      explainingLocks(file, () => copyFileSync(file, copy));
    }
    return backup;
  } catch (error) {
    throw asLockedFile(error) ?? new InputError(backupFailed(messageOf(error)));
  }
}

function newNumberedFolder(parent: string): string {
  mkdirSync(parent, { recursive: true });
  const last = Math.max(0, ...readdirSync(parent).map((name) => Number.parseInt(name, 10) || 0));
  const folder = join(parent, String(last + 1));
  // Not recursive, so it fails rather than share a folder with a reset that runs at the same moment.
  mkdirSync(folder);
  return folder;
}
