import type { ts } from "ts-morph";
import type { CourseCheck, Exercise } from "../../model/course.js";
import * as say from "../../wording/course.js";
import { isJson, parse } from "../compiler/source-files.js";
import { courseMistake, rubricMistake } from "../course-mistake.js";
import { readGroups, type TypeGroup } from "./groups.js";

export interface TypeTests {
  groups: readonly TypeGroup[];
  /** The groups' files, and the helper files that they import. */
  files: readonly ts.SourceFile[];
}

const parsed = new WeakMap<Exercise, TypeTests>();

/** Parsed once for each exercise, and checked against the rubric. */
export function typeTestsOf(exercise: Exercise): TypeTests {
  const known = parsed.get(exercise);
  if (known) return known;
  const all = [...exercise.testFiles];
  const groups = all
    .filter(([path]) => path.endsWith(".test-d.ts"))
    .flatMap(([path, text]) => readGroups(exercise, path, text));
  const isImported = (path: string): boolean =>
    all.some(([, text]) => text.includes(path.split("/").at(-1) ?? ""));
  const isHelper = (path: string): boolean =>
    isJson(path) ? isImported(path) : /(?<!\.test|\.test-d)\.ts$/.test(path);
  const helpers = groups.length === 0 ? [] : all.filter(([path]) => isHelper(path));

  const checks = exercise.checks.filter(({ layer }) => layer === "types");
  const stray = groups.find((group) => !checks.some((check) => owns(check, group)));
  if (stray) throw courseMistake(exercise, stray.path, say.unclaimedTest(stray.title, "types", stray.hidden));
  const empty = checks.find((check) => !groups.some((group) => owns(check, group)));
  if (empty) throw rubricMistake(exercise, say.checkWithoutTests(empty));

  const files = [
    ...groups.map(({ file }) => file),
    ...helpers.map(([path, text]) => parse(exercise.folder, path, text)),
  ];
  parsed.set(exercise, { groups, files });
  return { groups, files };
}

export function owns(check: CourseCheck, group: TypeGroup): boolean {
  return check.title === group.title && check.hidden === group.hidden;
}
