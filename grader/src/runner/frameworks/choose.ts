import type { Framework } from "../../model/test-setup.js";
import type { TestFile } from "../test-file.js";
import { runVitest } from "../vitest/run-tests.js";

/** Each is loaded only when a file needs it. */
const RUNNERS: Record<Framework, (file: TestFile) => Promise<void>> = {
  vitest: runVitest,
  jest: async (file) => (await import("./jest/api.js")).runJest(file),
  mocha: async (file) => (await import("./mocha.js")).runMocha(file),
  jasmine: async (file) => (await import("./jasmine/api.js")).runJasmine(file),
  "node:test": async (file) => (await import("./node-test/api.js")).runNodeTest(file),
};

const BY_IMPORT: readonly [specifier: string, framework: Framework][] = [
  ["vitest", "vitest"],
  ["@jest/globals", "jest"],
  ["node:test", "node:test"],
];

/** What a file imports says more than the rubric does, so one exercise can have tests of several kinds. */
export function runWithItsFramework(file: TestFile): Promise<void> {
  const { code = "", trusted } = file.exercise.modules[file.suite.path] ?? {};
  const isImported = (specifier: string): boolean =>
    new RegExp(`(yield |require\\()["']${specifier}["']`).test(code);
  const [, imported] = (trusted && BY_IMPORT.find(([specifier]) => isImported(specifier))) || [];
  return RUNNERS[imported ?? file.setup.framework ?? "vitest"](file);
}
