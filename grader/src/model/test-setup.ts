export const FRAMEWORKS = ["jest", "vitest", "mocha", "jasmine", "node:test"] as const;
export type Framework = (typeof FRAMEWORKS)[number];

export const ENVIRONMENTS = ["node", "dom"] as const;
export type Environment = (typeof ENVIRONMENTS)[number];

/** The npm packages that a course lists, as one file. */
export interface PackageBundle {
  /** What may be imported, such as `"lodash"` and `"react/jsx-runtime"`. */
  specifiers: readonly string[];
  /** A CommonJS module. It exports, under each specifier, a function that loads that package. */
  code: string;
}

/** How an exercise's behaviour tests expect to be run. Paths are those of `testFiles`, `given` and the answer. */
export interface TestSetup {
  /** Its functions are globals too. With none, tests import them from vitest. */
  framework: Framework | undefined;
  /** The files that hold tests, public ones first. */
  suites: readonly string[];
  /** Test files that are loaded before each of the suites. */
  setupFiles: readonly string[];
  /** True if tests marked with `xit` or `.skip` run like the others. */
  runSkipped: boolean;
  /** Tests that do not run and need no check: each test's titles, joined by ` > `. */
  leftOut: readonly string[];
  environment: Environment;
  /** The HTML file that the simulated document starts as. */
  page: string | undefined;
  /** Classic scripts, run in this order before each of the suites. Their top-level names are globals. */
  scripts: readonly string[];
  /** Imports that stand for paths, such as `{ "@/": "src/" }`. A key that ends in `/` is a prefix. */
  aliases: Readonly<Record<string, string>>;
  packages: PackageBundle | undefined;
  /** How long a test may wait, in place of its framework's usual time. */
  timeoutMs?: number | undefined;
  /** What is done to every mock before each test, as by Jest's `clearMocks`, `resetMocks` and `restoreMocks`. */
  mocksBetweenTests?: "clear" | "reset" | "restore" | undefined;
}

/** Tests that import what they need from vitest, and need nothing else. */
export const PLAIN_SETUP: TestSetup = {
  framework: undefined,
  suites: [],
  setupFiles: [],
  runSkipped: false,
  leftOut: [],
  environment: "node",
  page: undefined,
  scripts: [],
  aliases: {},
  packages: undefined,
};

/** Such tests are written for one set of globals, so they see those that the answer adds. */
export function seesAnswersGlobals({ framework, scripts, environment }: TestSetup): boolean {
  return framework !== undefined || scripts.length > 0 || environment === "dom";
}
