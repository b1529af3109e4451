import { join } from "node:path";
import { hashOfFile, readHandoutRecord, readOriginals } from "../host/handout/record.js";
import type { ExerciseName } from "../model/course.js";
import { InputError, messageOf } from "../model/errors.js";
import { writeWhole } from "../system/files.js";
import { asLockedFile } from "../system/locked-file.js";
import { isInside } from "../system/paths.js";
import * as say from "../wording/handout-damage.js";
import { backUp } from "./backups.js";
import { findDamage } from "./handout-damage.js";

export interface Restored {
  paths: string[];
  /** Where the changed files went, if there were any. */
  backup: string | undefined;
}

/** Puts back a handout's tests, rubrics and settings: those of these exercises, or all. Answers are left alone. */
export function restoreTests(root: string, names?: readonly ExerciseName[]): Restored {
  const { missing, changed } = findDamage(root, names);
  const paths = [...missing, ...changed];
  const originals = originalsOf(root, paths);
  const backup = changed.length > 0 ? backUp(root, "tests", root, changed) : undefined;
  try {
    for (const [path, bytes] of originals) writeWhole(join(root, path), bytes);
  } catch (error) {
    throw asLockedFile(error) ?? new InputError(say.restoreFailed(messageOf(error)));
  }
  return { paths, backup };
}

function originalsOf(root: string, paths: readonly string[]): Map<string, Buffer> {
  const originals = readOriginals(root);
  const hashes = readHandoutRecord(root)?.files ?? {};
  return new Map(
    paths.map((path) => {
      const bytes = originals.get(path);
      const isGood = bytes && hashOfFile(bytes) === hashes[path] && isInside(join(root, path), root);
      if (!isGood) throw new InputError(say.noOriginal(path));
      return [path, bytes];
    }),
  );
}
