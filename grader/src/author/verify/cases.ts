import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { suppressions } from "../../engine/compiler/internals.js";
import { locationAt, parse } from "../../engine/compiler/source-files.js";
import type { MistakeDefinition } from "../../engine/rubric/definitions.js";
import { applyEdits } from "../../host/course/edits.js";
import { runCourseFile } from "../../host/course/run-course-file.js";
import type { Exercise } from "../../model/course.js";
import { CourseError } from "../../model/errors.js";
import type { TextFiles } from "../../model/text-files.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import { STUB_SUPPRESSES } from "../../wording/course.js";
import * as say from "../../wording/verify.js";

/** An answer whose marks are known beforehand. */
export interface Case {
  kind: "reference" | "alternative" | "stub" | "mistake";
  name: string;
  files: TextFiles;
  /** The titles of the checks that must lose their points. */
  loses: readonly string[];
}

export function referenceOf(courseRoot: string, exercise: Exercise): Case {
  const solution = join(courseRoot, "solutions", exercise.folder);
  const reference = readAnswerFiles(solution, exercise);
  if (reference.size === 0) {
    throw new CourseError(solution, say.noReference(exercise.folder));
  }
  return { kind: "reference", name: "reference", files: reference, loses: [] };
}

export function casesOf(courseRoot: string, exercise: Exercise): Case[] {
  const solution = join(courseRoot, "solutions", exercise.folder);
  const reference = referenceOf(courseRoot, exercise);
  const titles = exercise.checks.map(({ title }) => title);
  const stub = readAnswerFiles(exercise.directory, exercise);
  refuseSuppressions(stub, exercise);
  return [
    reference,
    { kind: "stub", name: "stub", files: stub, loses: titles },
    ...pathsIn(join(solution, "alternatives")).map(
      (folder): Case => ({
        kind: "alternative",
        name: `alternatives/${basename(folder)}`,
        files: readAnswerFiles(folder, exercise),
        loses: [],
      }),
    ),
    ...pathsIn(join(solution, "mistakes")).map((file) => readMistake(file, reference.files, exercise)),
  ];
}

/** A comment that only speaks of a directive becomes one if it wraps just there. The stub's 0 would hide that. */
function refuseSuppressions(stub: TextFiles, { checks, directory, folder, given }: Exercise): void {
  if (!checks.some(({ wholeCodeRule }) => wholeCodeRule === "avoidsSuppressions")) return;
  for (const [path, text] of stub) {
    const file = parse(folder, path, text);
    const [range] = given.has(path) ? [] : suppressions(file);
    if (range)
      throw new CourseError(`${join(directory, path)}:${locationAt(file, range.pos).line}`, STUB_SUPPRESSES);
  }
}

function pathsIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.filter((name) => !name.startsWith(".")).map((name) => join(folder, name));
}

function readMistake(file: string, reference: TextFiles, exercise: Exercise): Case {
  const mistake = file.endsWith(".ts")
    ? (runCourseFile(file).value as MistakeDefinition | undefined)
    : undefined;
  if (!Array.isArray(mistake?.edits) || !Array.isArray(mistake.fails) || mistake.fails.length === 0) {
    throw new CourseError(file, say.NOT_A_MISTAKE);
  }
  const titles = [...exercise.checks, ...exercise.withheld].map(({ title }) => title);
  const unknown = mistake.fails.find((title) => !titles.includes(title));
  if (unknown !== undefined) throw new CourseError(file, say.noSuchCheck(unknown, titles));

  const files = applyEdits(reference, mistake.edits, exercise.entry, { file, owner: "the reference's" });
  return { kind: "mistake", name: `mistakes/${basename(file)}`, files, loses: mistake.fails };
}
