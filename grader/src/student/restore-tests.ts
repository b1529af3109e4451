import { join } from "node:path";
import * as v from "valibot";
import { hashOfFile, readRecord } from "../host/handout/record.js";
import type { ExerciseName } from "../model/course.js";
import { InputError, messageOf } from "../model/errors.js";
import { ORIGINALS_FILE, OriginalsSchema } from "../model/handout-record.js";
import { readText, writeWhole } from "../system/files.js";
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
  const encoded = readOriginals(root);
  const hashes = readRecord(root)?.files ?? {};
  return new Map(
    paths.map((path) => {
      const bytes = Buffer.from(encoded[path] ?? "", "base64");
      const isGood = hashOfFile(bytes) === hashes[path] && isInside(join(root, path), root);
      if (!isGood) throw new InputError(say.noOriginal(path));
      return [path, bytes];
    }),
  );
}

function readOriginals(root: string): Record<string, string> {
  try {
    return v.parse(OriginalsSchema, JSON.parse(readText(join(root, ORIGINALS_FILE)))).files;
  } catch {
    return {};
  }
}
