import { existsSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import type { Student } from "../model/roster.js";
import { type SentMarks, SentMarksSchema } from "../model/sent-marks.js";
import { readText, writeWhole } from "../system/files.js";
import type { LearningPlatform } from "./learning-platform.js";

/** The marks that upload files from this `--out` folder have held for each student. */
export function earlierMarks(
  store: string | undefined,
  platform: LearningPlatform,
): (student: Student) => string[] {
  const sent = new Map(Object.entries(store ? readSent(fileOf(store, platform)) : {}));
  return (student) => sent.get(keyOf(student, platform)) ?? [];
}

export function rememberMarks(
  store: string,
  platform: LearningPlatform,
  cells: ReadonlyMap<Student, string>,
): void {
  const file = fileOf(store, platform);
  const sent = new Map(Object.entries(readSent(file)));
  for (const [student, mark] of cells) {
    const key = keyOf(student, platform);
    sent.set(key, [...new Set(sent.get(key)).add(mark)]);
  }
  writeWhole(file, JSON.stringify(Object.fromEntries(sent)));
}

function fileOf(store: string, { id }: LearningPlatform): string {
  return join(store, "uploads", `${id}.json`);
}

function keyOf(student: Student, platform: LearningPlatform): string {
  return platform.accountOf?.(student) ?? student.login ?? student.id ?? student.name;
}

/** Without this record every mark on the platform counts as given by hand, which is the safe mistake. */
function readSent(file: string): SentMarks {
  if (!existsSync(file)) return {};
  try {
    return v.parse(SentMarksSchema, JSON.parse(readText(file)));
  } catch {
    return {};
  }
}
