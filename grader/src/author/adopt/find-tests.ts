import { posix } from "node:path";
import { isCodeFile, isDeclarationFile } from "../../model/code-files.js";
import { folderOfPath, joinPath } from "../../model/paths.js";
import { liesAmongTests } from "../../model/project-files.js";
import { fileAt } from "../../model/resolve-import.js";
import type { Framework, TestSetup } from "../../model/test-setup.js";
import { withoutRootDir } from "./aliases.js";
import type { Assignment } from "./assignment.js";
import { type Settings, textsIn } from "./literal-settings.js";
import type { ProjectSettings } from "./project-settings.js";

const NOT_RUN = /(^|\/)(solutions?|__mocks__)\//i;
const MENTIONS_TESTS = /\b[xf]?(describe|it|test|suite|specify|context)\s*[.(]/;
const SETUP_OPTIONS = ["setupFiles", "setupFilesAfterEnv", "require", "file"];
/** Create React App loads this without being told. */
const USUAL_SETUP = "src/setupTests";
/** A test's own import says most, then the command, and then what is installed. */
const SIGNS: [Framework, specifier: RegExp, command: RegExp][] = [
  ["vitest", /^vitest$/, /\bvitest\b/],
  ["jest", /^@jest\/globals$/, /\b(jest|react-scripts)\b/],
  ["node:test", /^node:test$/, /\s--test\b/],
  ["mocha", /^mocha$/, /\bmocha\b/],
  ["jasmine", /^jasmine(-core)?$/, /\b(jasmine|karma)\b/],
];

/** Every file that declares tests. One that is not named or placed as tests are must do so in plain sight. */
export function findSuites(assignment: Assignment): string[] {
  const isSuite = (path: string): boolean =>
    MENTIONS_TESTS.test(assignment.text(path) ?? "") &&
    assignment
      .referencesOf(path)
      .some((each) => (liesAmongTests(path) ? each.declaresTests : each.declaresTestsAtTop));
  return assignment.paths
    .filter(
      (path) => isCodeFile(path) && !isDeclarationFile(path) && !isTypeTest(path) && !NOT_RUN.test(path),
    )
    .filter(isSuite);
}

export function isTypeTest(path: string): boolean {
  return /\.(test-d|tst)\.tsx?$/i.test(path);
}

/** Jest's patterns are regular expressions, and most are plain paths. Only those are honoured. */
export function isIgnored(path: string, ofFramework: Settings): boolean {
  return textsIn(ofFramework.testPathIgnorePatterns).some((pattern) =>
    pattern.startsWith("<rootDir>") ? path.startsWith(withoutRootDir(pattern)) : `/${path}`.includes(pattern),
  );
}

export function frameworkOf(
  suites: readonly string[],
  assignment: Assignment,
  settings: ProjectSettings,
): Framework {
  const specifiers = suites.flatMap((path) => assignment.specifiersOf(path));
  const [framework] =
    SIGNS.find(([, specifier]) => specifiers.some((each) => specifier.test(each))) ??
    SIGNS.find(([, , command]) => command.test(settings.testCommand)) ??
    SIGNS.find(([name]) => settings.dependsOn(name) || settings.hasFileFor(name)) ??
    [];
  if (framework) return framework;
  if (assignment.paths.some((path) => /(^|\/)jasmine[^/]*\.js$/.test(path))) return "jasmine";
  return specifiers.some((each) => /^(chai|(node:)?assert)\b/.test(each)) ? "mocha" : "jest";
}

/** What the framework loads before the tests, with no import. Some may be packages. */
export function setupOf(
  framework: Framework,
  assignment: Assignment,
  settings: ProjectSettings,
): { files: string[]; packages: string[] } {
  const inCommand = [...settings.testCommand.matchAll(/(?:--require|-r|--file)[ =](\S+)/g)].map(
    (match) => match[1] as string,
  );
  const options = settings.of(framework);
  const named = [...SETUP_OPTIONS.flatMap((name) => textsIn(options[name])), ...inCommand];
  const fileFor = (name: string): string | undefined =>
    fileAt(joinPath(withoutRootDir(name)), assignment.paths);
  const files = [...named, USUAL_SETUP].flatMap((name) => fileFor(name) ?? []);
  return {
    files: [
      ...new Set([
        ...files,
        ...assignment.paths.filter((path) => isLoadedUnasked(path, framework, assignment)),
      ]),
    ],
    packages: named.filter((name) => !fileFor(name) && !/^[.<]|register|ts-node|^tsx|^esm$/.test(name)),
  };
}

/** Mocha runs every file in `test/`, and Jasmine those in `spec/helpers/`. */
function isLoadedUnasked(path: string, framework: Framework, assignment: Assignment): boolean {
  if (!isCodeFile(path) || isDeclarationFile(path)) return false;
  const isThere =
    framework === "mocha"
      ? folderOfPath(path) === "test"
      : framework === "jasmine" && path.startsWith("spec/helpers/");
  return isThere && !assignment.referencesOf(path).some(({ declaresTests }) => declaresTests);
}

export type TestHabits = Pick<TestSetup, "timeoutMs" | "mocksBetweenTests">;

export function habitsOf(options: Settings, settings: ProjectSettings): TestHabits {
  const inCommand = /--(?:timeout|testTimeout|test-timeout)[ =](\d+)\b/.exec(settings.testCommand)?.[1];
  const timeout = Number(inCommand ?? options.testTimeout ?? options.timeout);
  const resets = options.resetMocks ?? options.mockReset ?? settings.dependsOn("react-scripts");
  const wanted = { restore: options.restoreMocks, reset: resets, clear: options.clearMocks };
  return {
    timeoutMs: Number.isInteger(timeout) && timeout > 0 ? timeout : undefined,
    mocksBetweenTests: (["restore", "reset", "clear"] as const).find((each) => wanted[each] === true),
  };
}

export function snapshotsOf(suite: string): string {
  return joinPath(folderOfPath(suite), "__snapshots__", `${posix.basename(suite)}.snap`);
}
