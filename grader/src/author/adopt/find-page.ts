import { isCodeFile } from "../../model/code-files.js";
import { folderOfPath, joinPath } from "../../model/paths.js";
import { liesAmongTests } from "../../model/project-files.js";
import type { Environment } from "../../model/test-setup.js";
import type { Assignment } from "./assignment.js";
import { type Settings, textsIn } from "./literal-settings.js";
import type { ProjectSettings } from "./project-settings.js";
import { scriptsInPage } from "./references.js";

/** What makes tests run as in a browser. */
export interface PageSetup {
  environment: Environment;
  page: string | undefined;
  scripts: string[];
}

const MAKES_A_DOCUMENT = /^(jsdom|mocha-jsdom|jsdom-global|global-jsdom|happy-dom)(\/|$)/;
const RUNS_SOURCE_TEXT = /\beval\(|\bnew Function\(|createElement\(["']script["']\)/;
const ASKS_IN_A_COMMENT = /@(jest|vitest)-environment\s+(jsdom|happy-dom)/;
const USES_THE_DOCUMENT = /\bdocument\.\w|@testing-library\//;
const LAST_JEST_WITH_A_DOCUMENT = 26;
const FRAMEWORK_ITSELF = /(^|\/)(node_modules|jasmine|mocha|chai|sinon)[^/]*(\/|\.js$)/i;

/** `tests` are the suites and all the code that they import from among the tests. */
export function findPage(
  tests: readonly string[],
  assignment: Assignment,
  settings: ProjectSettings,
  ofFramework: Settings,
): PageSetup {
  const makers = tests.filter((path) =>
    assignment.specifiersOf(path).some((each) => MAKES_A_DOCUMENT.test(each)),
  );
  const loaders = tests.filter(
    (path) => makers.includes(path) || RUNS_SOURCE_TEXT.test(assignment.text(path) ?? ""),
  );
  const named = loaders.flatMap((path) => assignment.namedBy(path));
  const page = makers.flatMap((path) => assignment.namedBy(path)).find(isPage);
  const runner = assignment.paths.find(
    (path) => isPage(path) && scriptsOf(path, assignment).some((each) => tests.includes(each)),
  );

  const imported = tests.flatMap((path) => assignment.importedBy(path, {}));
  const inPages = [runner, page].flatMap((path) => (path ? scriptsOf(path, assignment) : []));
  const scripts = [...new Set([...inPages, ...named.filter(isCodeFile)])].filter(
    (path) => !liesAmongTests(path) && !imported.includes(path) && !FRAMEWORK_ITSELF.test(path),
  );

  const code = [...tests, ...scripts]
    .map((path) => assignment.solution.text(path) ?? assignment.text(path))
    .join("\n");
  const chosen = textsIn([ofFramework.testEnvironment, ofFramework.environment]).join();
  const isAskedFor =
    /dom/.test(chosen) ||
    /dom/.test(settings.testCommand) ||
    ASKS_IN_A_COMMENT.test(code) ||
    settings.dependsOn("react-scripts");
  const isOldJest = (settings.versionOf("jest") ?? Number.POSITIVE_INFINITY) <= LAST_JEST_WITH_A_DOCUMENT;
  const isTakenForGranted = chosen === "" && (isOldJest || USES_THE_DOCUMENT.test(code));
  return {
    environment: makers.length > 0 || isAskedFor || isTakenForGranted ? "dom" : "node",
    page,
    scripts,
  };
}

function isPage(path: string): boolean {
  return /\.html?$/i.test(path);
}

function scriptsOf(page: string, assignment: Assignment): string[] {
  return scriptsInPage(assignment.solution.text(page) ?? assignment.text(page) ?? "")
    .map((source) => joinPath(folderOfPath(page), source))
    .filter((path) => assignment.paths.includes(path));
}
