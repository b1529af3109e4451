import { isBuiltin } from "node:module";
import { BUILT_IN_PACKAGES } from "../../model/built-in-packages.js";
import { isCodeFile, isDeclarationFile } from "../../model/code-files.js";
import type { CompilerOptions } from "../../model/compiler-options.js";
import { COURSE_ONLY } from "../../model/course.js";
import { InputError } from "../../model/errors.js";
import { isToolSetting, liesAmongTests } from "../../model/project-files.js";
import type { Aliases } from "../../model/resolve-import.js";
import type { Framework } from "../../model/test-setup.js";
import * as say from "../../wording/adopt.js";
import { aliasesOf, baseAliases, packageAliases } from "./aliases.js";
import type { Assignment } from "./assignment.js";
import { optionsThatMatter, tsconfigOf } from "./compiler-settings.js";
import { findPackages, offeredPackages } from "./find-packages.js";
import { findPage, type PageSetup } from "./find-page.js";
import {
  findSuites,
  frameworkOf,
  habitsOf,
  isIgnored,
  isTypeTest,
  setupOf,
  type TestHabits,
} from "./find-tests.js";
import type { Obstacle } from "./obstacles.js";
import type { ProjectSettings } from "./project-settings.js";
import { type SortedFiles, sortFiles } from "./sort-files.js";

const SKIPS_A_TEST =
  /\bx(it|test|describe|specify|context)\s*[(.]|\b(it|test|describe|suite)\.skip\b|\bskip:\s*true/;

/** All that can be learnt of an assignment by reading it. Paths are the project's own. */
export interface Plan extends SortedFiles, PageSetup, TestHabits {
  framework: Framework;
  entry: string;
  suites: string[];
  setupFiles: string[];
  /** Packages that the project's settings load before the tests. */
  setupPackages: string[];
  hasSkippedTests: boolean;
  aliases: Aliases;
  compilerOptions: CompilerOptions;
  packages: string[];
  /** The starter's other dependencies. A student may use one that the solution does without. */
  offeredPackages: string[];
  obstacles: Obstacle[];
  /** Files of tsd or TSTyche tests, which adopt does not use. */
  typeTests: string[];
}

export function planOf(assignment: Assignment, settings: ProjectSettings): Plan {
  const found = findSuites(assignment);
  const framework = frameworkOf(found, assignment, settings);
  const ofFramework = settings.of(framework);
  const suites = found.filter((path) => !isIgnored(path, ofFramework));
  if (suites.length === 0) throw new InputError(say.noTests(assignment.starter.folder));

  const tsconfig = tsconfigOf(settings);
  const declared = aliasesOf(tsconfig, ofFramework);
  const implied = {
    ...baseAliases(assignment.paths, tsconfig, ofFramework),
    ...packageAliases(assignment.paths, settings, declared),
  };
  // A package that the project depends on keeps its name.
  const free = Object.entries(implied).filter(([name]) => !isBuiltin(name) && !settings.dependsOn(name));
  const allAliases = { ...Object.fromEntries(free), ...declared };
  const setup = setupOf(framework, assignment, settings);
  const tests = [...suites, ...setup.files];
  const testCode = [...tests, ...sortFiles(assignment, tests, [], allAliases).helpers];
  const page = findPage(testCode, assignment, settings, ofFramework);
  const files = sortFiles(assignment, tests, page.scripts, allAliases);

  const used = [...tests, ...Object.values(files).flat()];
  const aliases = aliasesInUse(allAliases, used, assignment);
  const compilerOptions = optionsThatMatter(tsconfig);
  const { packages, obstacles } = findPackages(used, assignment, { framework, aliases, compilerOptions });
  return {
    ...files,
    ...page,
    ...habitsOf(ofFramework, settings),
    framework,
    entry: entryAmong(files.editable, assignment, suites, aliases, obstacles),
    suites,
    setupFiles: setup.files,
    setupPackages: setup.packages,
    hasSkippedTests: suites.some((path) => SKIPS_A_TEST.test(assignment.text(path) ?? "")),
    aliases,
    compilerOptions,
    packages: [...new Set([...packages, ...setup.packages])].filter(
      (name) => !BUILT_IN_PACKAGES.includes(name),
    ),
    offeredPackages: offeredPackages(settings.dependencies, assignment).filter(
      (name) => !packages.includes(name),
    ),
    obstacles,
    typeTests: assignment.paths.filter(isTypeTest),
  };
}

/** Code that the solution changes, and that no test would notice. */
export function untestedChanges(assignment: Assignment, { editable, solutionOnly }: Plan): string[] {
  return assignment.starter.paths
    .filter((path) => isCodeFile(path) && !liesAmongTests(path) && !isToolSetting(path))
    .filter((path) => assignment.isChanged(path) && !editable.includes(path) && !solutionOnly.includes(path));
}

/** The file that most suites import. */
function entryAmong(
  editable: readonly string[],
  assignment: Assignment,
  suites: readonly string[],
  aliases: Aliases,
  obstacles: readonly Obstacle[],
): string {
  const misplaced = editable.find((path) => COURSE_ONLY.test(path));
  if (misplaced) throw new InputError(say.nameIsTaken(misplaced));
  const imported = suites.flatMap((path) => assignment.importedBy(path, aliases));
  const weightOf = (path: string): number =>
    isDeclarationFile(path) ? -1 : imported.filter((each) => each === path).length;
  const [entry] = editable.filter(isCodeFile).sort((a, b) => weightOf(b) - weightOf(a));
  if (!entry)
    throw new InputError(
      obstacles.length > 0 ? say.nothingCanRun(obstacles.map(say.obstacle)) : say.NOTHING_TO_WRITE,
    );
  return entry;
}

/** A prefix such as `@/` is kept even if the solution does without it, since students may use it. */
function aliasesInUse(aliases: Aliases, paths: readonly string[], assignment: Assignment): Aliases {
  const countWith = (some: Aliases): number =>
    paths.flatMap((path) => assignment.importedBy(path, some)).length;
  const withNone = countWith({});
  const isUsable = (name: string, path: string): boolean =>
    /^[@~#].*\/$/.test(name) && paths.some((each) => path === "./" || each.startsWith(path));
  return Object.fromEntries(
    Object.entries(aliases).filter(
      ([name, path]) => isUsable(name, path) || countWith({ [name]: path }) > withNone,
    ),
  );
}
