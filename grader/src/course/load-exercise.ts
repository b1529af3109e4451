import { existsSync } from "node:fs";
import { join } from "node:path";
import type { ExerciseDefinition } from "../rubric/definitions.js";
import { CourseError } from "../shared/errors.js";
import { readSources, readText } from "../shared/files.js";
import { hashOf } from "../shared/hash.js";
import { type Exercise, type ExerciseName, isHiddenFile } from "./course.js";
import { scoredChecks } from "./points.js";
import { rubricProblem } from "./rubric-problems.js";
import { runCourseFile } from "./run-course-file.js";

const DEFAULT_ENTRY = "src/index.ts";
const DEFAULT_TIME_LIMIT = 2;

export function loadExercise(courseRoot: string, name: ExerciseName): Exercise {
  const directory = join(courseRoot, "exercises", name.folder);
  const file = rubricFile({ directory });
  const { value, sources } = runCourseFile(file);
  const problem = rubricProblem(value);
  if (problem) throw new CourseError(file, problem);
  const definition = value as ExerciseDefinition;

  const given = new Map(
    (definition.given ?? []).map((path) => {
      if (existsSync(join(directory, path))) return [path, readText(join(directory, path))];
      throw new CourseError(
        file,
        `The given file ${path} does not exist. Put it back, or take it off the list.`,
      );
    }),
  );
  const testFiles = new Map([...readSources(directory, "tests"), ...readSources(directory, "hidden")]);
  const hasHiddenTests = [...testFiles.keys()].some(isHiddenFile);
  const checks = scoredChecks(definition, file);

  return {
    ...name,
    title: definition.title,
    directory,
    entry: definition.entry ?? DEFAULT_ENTRY,
    keptIn: definition.keptIn,
    exportsOptional: definition.exportsOptional ?? false,
    timeLimit: definition.timeLimit ?? DEFAULT_TIME_LIMIT,
    checks: checks.filter((check) => hasHiddenTests || !check.hidden),
    withheld: checks.filter((check) => !hasHiddenTests && check.hidden),
    given,
    testFiles,
    hash: hashOf([name.folder, sources, given, testFiles]),
  };
}

export function rubricFile({ directory }: Pick<Exercise, "directory">): string {
  return join(directory, "exercise.ts");
}
