import { existsSync } from "node:fs";
import { join } from "node:path";
import type { ExerciseDefinition } from "../../engine/rubric/definitions.js";
import { isHiddenFile, type Project } from "../../model/course.js";
import { CourseError } from "../../model/errors.js";
import type { TestSetup } from "../../model/test-setup.js";
import type { TextFiles } from "../../model/text-files.js";
import { readText } from "../../system/files.js";
import * as say from "../../wording/project.js";
import { bundledPackages } from "./packages.js";
import { listedTestPaths } from "./project-options.js";

/** An exercise is a project once it has more than one `.ts` entry and tests in their usual place. */
export function projectOf(
  definition: ExerciseDefinition,
  entry: string,
  readStub: () => TextFiles,
): Project | undefined {
  const testPaths = listedTestPaths(definition);
  const isUsual = /(?<!\.d)\.ts$/.test(entry) && !definition.editable && testPaths.length === 0;
  if (isUsual) return undefined;
  const editable = [...new Set([entry, ...(definition.editable ?? [])])];
  const stub = [...readStub()].filter(([path]) => editable.includes(path));
  return { editable, testPaths, stub: Object.fromEntries(stub) };
}

/** Those in `hidden/` are read with that folder, which a handout lacks. */
export function readListedTests(directory: string, project: Project | undefined, rubric: string): TextFiles {
  const hasHidden = existsSync(join(directory, "hidden"));
  const paths = project?.testPaths.filter((path) => hasHidden || !isHiddenFile(path)) ?? [];
  const missing = paths.find((path) => !existsSync(join(directory, path)));
  if (missing) throw new CourseError(rubric, say.noTestFile(missing));
  return new Map(paths.map((path) => [path, readText(join(directory, path))]));
}

interface Files {
  directory: string;
  rubric: string;
  testFiles: TextFiles;
  /** Given and editable. */
  answerPaths: readonly string[];
}

export function setupOf({ tests = {}, packages = [] }: ExerciseDefinition, files: Files): TestSetup {
  const { directory, rubric, testFiles, answerPaths } = files;
  const { framework, page, scripts = [], setupFiles = [], leftOut = [], aliases = {} } = tests;
  const isUnknown = (path: string): boolean => !answerPaths.includes(path) && !testFiles.has(path);
  const script = scripts.find(isUnknown);
  if (script) throw new CourseError(rubric, say.notInExercise("scripts", script));
  if (page && isUnknown(page)) throw new CourseError(rubric, say.notInExercise("page", page));

  const suites = tests.files ?? [...testFiles.keys()].filter((path) => path.endsWith(".test.ts"));
  return {
    framework,
    suites: suites
      .filter((path) => testFiles.has(path))
      .sort((a, b) => Number(isHiddenFile(a)) - Number(isHiddenFile(b))),
    setupFiles,
    runSkipped: tests.runSkipped ?? false,
    leftOut,
    environment: tests.environment ?? "node",
    page,
    scripts,
    aliases,
    timeoutMs: tests.timeoutMs,
    mocksBetweenTests: tests.mocksBetweenTests,
    packages: packages.length > 0 ? bundledPackages(packages, directory, rubric) : undefined,
  };
}
