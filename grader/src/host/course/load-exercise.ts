import { existsSync } from "node:fs";
import { join } from "node:path";
import { LIBRARY_NAMES } from "../../engine/compiler/internals.js";
import type { LoadedExercise, Rule } from "../../engine/rubric/check.js";
import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import type { CompilerOptions } from "../../model/compiler-options.js";
import {
  type CourseCheck,
  type Exercise,
  type ExerciseName,
  editableFiles,
  isHiddenFile,
} from "../../model/course.js";
import { markingSettingsOf } from "../../model/course-settings.js";
import { CourseError } from "../../model/errors.js";
import type { TextFiles } from "../../model/text-files.js";
import { readAnswerFiles } from "../../system/answer-files.js";
import { readSources, readText } from "../../system/files.js";
import { hashOf } from "../../system/hash.js";
import { readKeptStub } from "../../system/stubs.js";
import { noGivenFile } from "../../wording/rubric.js";
import { unknownLibrary } from "../../wording/settings.js";
import { handoutFolders, withoutAddedTests } from "../handout/record.js";
import { readFaults } from "./faults.js";
import { guardedRule } from "./own-rules.js";
import { scoredChecks } from "./points.js";
import { projectOf, readListedTests, setupOf } from "./read-project.js";
import { readSettings, SETTINGS_FILE } from "./read-settings.js";
import { placeOfProblem, rubricProblem } from "./rubric-problems.js";
import { runCourseFile } from "./run-course-file.js";
import { checkTestFiles } from "./test-problems.js";

const DEFAULT_ENTRY = "src/index.ts";
const DEFAULT_TIME_LIMIT = 2;
const DOM_LIBRARIES = ["es2023", "esnext.disposable", "dom", "dom.iterable"];

export function loadExercise(courseRoot: string, name: ExerciseName): LoadedExercise {
  const { folder } = name;
  const directory = join(courseRoot, "exercises", folder);
  const file = rubricFile({ directory });
  const { value, sources, placeOf } = runCourseFile(file);
  const problem = rubricProblem(value);
  if (problem) throw new CourseError(placeOfProblem(problem, file, sources[0] ?? ""), problem.message);
  const definition = value as ExerciseDefinition;

  const settingsFile = join(courseRoot, SETTINGS_FILE);
  const settings = markingSettingsOf(readSettings(courseRoot));
  const hasSettings = Object.keys(settings).length > 0;
  refuseUnknownLibraries(settings.compilerOptions, settingsFile);
  refuseUnknownLibraries(definition.compilerOptions, file);

  const given = readGivenFiles(courseRoot, folder, definition.given ?? []);
  const entry = definition.entry ?? DEFAULT_ENTRY;
  const project = projectOf(definition, entry, () => readKeptStub(courseRoot, folder));
  const testFiles = new Map([
    ...readTestFiles(courseRoot, folder),
    ...readListedTests(directory, project, file),
  ]);
  const answerPaths = [...editableFiles({ entry, project }), ...given.keys()];
  const setup = setupOf(definition, { directory, rubric: file, testFiles, answerPaths });
  const hasHiddenTests = [...testFiles.keys()].some(isHiddenFile);
  const scored = scoredChecks(definition, settings.weights, { folder, rubricFile: file, settingsFile });
  const checks = scored.map(({ rule: _rule, ...check }): CourseCheck => check);
  const held = checks.filter((check) => hasHiddenTests || !check.hidden);

  const rules = new Map<string, Rule>();
  const exercise: LoadedExercise = {
    ...name,
    title: definition.title,
    directory,
    entry,
    project,
    keptIn: definition.keptIn,
    exportsOptional: definition.exportsOptional ?? false,
    timeLimit: definition.timeLimit ?? DEFAULT_TIME_LIMIT,
    syntaxSlips: settings.syntaxSlips,
    compilerOptions: {
      ...(setup.environment === "dom" && { lib: DOM_LIBRARIES }),
      ...settings.compilerOptions,
      ...definition.compilerOptions,
    },
    checks: held,
    rules,
    withheld: checks.filter((check) => !hasHiddenTests && check.hidden),
    given,
    faults: readFaults(file, held, given, testFiles),
    testFiles,
    setup,
    hash: hashOf([
      folder,
      sources,
      given,
      testFiles,
      ...(hasSettings ? [settings] : []),
      ...(setup.packages ? [setup.packages.code] : []),
    ]),
  };
  const course = {
    exercise,
    readReference: () => readAnswerFiles(join(courseRoot, "solutions", folder), exercise),
    placeOf: (error: unknown) => placeOf(error) ?? file,
  };
  for (const { id, title, rule, custom } of scored) {
    if (rule) rules.set(id, custom ? guardedRule(rule, title, course) : rule);
  }
  checkTestFiles(courseRoot, exercise);
  return exercise;
}

/** A student may have deleted one. In a handout they may have edited it too, so the kept copy comes first there. */
function readGivenFiles(courseRoot: string, folder: string, paths: readonly string[]): TextFiles {
  if (paths.length === 0) return new Map();
  const directory = join(courseRoot, "exercises", folder);
  const kept = readKeptStub(courseRoot, folder);
  const isHandout = handoutFolders(courseRoot) !== undefined;
  return new Map(
    paths.map((path) => {
      const onDisk = existsSync(join(directory, path)) ? readText(join(directory, path)) : undefined;
      const text = isHandout ? (kept.get(path) ?? onDisk) : (onDisk ?? kept.get(path));
      if (text === undefined) throw new CourseError(rubricFile({ directory }), noGivenFile(path));
      return [path, text];
    }),
  );
}

function readTestFiles(courseRoot: string, folder: string): TextFiles {
  const directory = join(courseRoot, "exercises", folder);
  const files = new Map([...readSources(directory, "tests"), ...readSources(directory, "hidden")]);
  return withoutAddedTests(courseRoot, folder, files);
}

function refuseUnknownLibraries(options: CompilerOptions | undefined, file: string): void {
  const unknown = options?.lib?.find((name) => !LIBRARY_NAMES.includes(name.toLowerCase()));
  if (unknown !== undefined) throw new CourseError(file, unknownLibrary(unknown, LIBRARY_NAMES));
}

export function rubricFile({ directory }: Pick<Exercise, "directory">): string {
  return join(directory, "exercise.ts");
}
