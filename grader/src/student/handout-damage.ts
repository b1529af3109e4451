import { statSync } from "node:fs";
import { join } from "node:path";
import { readCourse } from "../host/course/read-course.js";
import { hasHash, hasLostItsRecord, readHandoutRecord, recordedFolders } from "../host/handout/record.js";
import type { Course, ExerciseName } from "../model/course.js";
import { CourseError, InputError } from "../model/errors.js";
import type { HandoutRecord } from "../model/handout-record.js";
import type { Notice } from "../model/notice.js";
import type { Invocation } from "../terminal/student-view.js";
import * as say from "../wording/handout-damage.js";

/** The teacher's files that are no longer as the handout had them, by their paths from its top. */
export interface Damage {
  missing: string[];
  changed: string[];
}

/** To the tests and rubrics of these exercises, or of all, and to the settings. None outside a handout. */
export function findDamage(root: string, names?: readonly ExerciseName[]): Damage {
  const damage: Damage = { missing: [], changed: [] };
  const record = readHandoutRecord(root);
  if (!record) return damage;
  for (const path of markingPaths(record, names)) {
    const file = join(root, path);
    if (!isFile(file)) damage.missing.push(path);
    else if (!hasHash(file, record.files[path] ?? "")) damage.changed.push(path);
  }
  return damage;
}

function markingPaths(record: HandoutRecord, names: readonly ExerciseName[] | undefined): string[] {
  const isTestOrRubric = (path: string): boolean => /^exercises\/[^/]+\/(exercise\.ts$|tests\/)/.test(path);
  const paths = record.forMarking ?? Object.keys(record.files).filter(isTestOrRubric);
  if (!names) return paths;
  const others = recordedFolders(record).filter((folder) => !names.some((name) => name.folder === folder));
  return paths.filter((path) => !others.some((folder) => path.startsWith(`exercises/${folder}/`)));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * Does `work` with a handout's tests. The course was sound when it was handed out, so a mistake in it now is
 * put down to the files that differ, and the student is told how to restore them.
 */
export async function explainingDamage<T>(
  root: string,
  names: readonly ExerciseName[],
  invocation: Invocation,
  work: (damage: Damage) => Promise<T>,
): Promise<T> {
  const damage = findDamage(root, names);
  if (damage.missing.length > 0) throw damageError(root, damage, invocation);
  try {
    return await work(damage);
  } catch (error) {
    throw explained(error, root, damage, invocation);
  }
}

/** Changed tests that still run are used, and the student is told. */
export function damageNotices(root: string, { changed }: Damage, invocation: Invocation): Notice[] {
  return [
    ...(changed.length > 0
      ? [{ message: say.resultsMayDiffer(changed, wayToRestore(root, invocation)) }]
      : []),
    ...(hasLostItsRecord(root) ? [{ message: say.RECORD_IS_LOST }] : []),
  ];
}

/** As `readCourse`, and a handout's damaged settings are explained in the same way. */
export function readOwnCourse(root: string, invocation: Invocation): Course {
  try {
    return readCourse(root);
  } catch (error) {
    throw explained(error, root, findDamage(root, []), invocation);
  }
}

function explained(error: unknown, root: string, damage: Damage, invocation: Invocation): unknown {
  const isDueToDamage = error instanceof CourseError && damage.changed.length > 0;
  return isDueToDamage ? damageError(root, damage, invocation) : error;
}

function damageError(root: string, { missing, changed }: Damage, invocation: Invocation): InputError {
  return new InputError(say.cannotCheck(missing, changed, wayToRestore(root, invocation)));
}

function wayToRestore(root: string, invocation: Invocation): string {
  const hasOriginals = readHandoutRecord(root)?.forMarking !== undefined;
  return hasOriginals ? say.restoreWith(invocation.command("reset", "--tests")) : say.RESTORE_BY_HAND;
}
