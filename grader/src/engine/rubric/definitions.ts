import type { CompilerOptions } from "../../model/compiler-options.js";
import type { Environment, Framework } from "../../model/test-setup.js";
import type { StructureCheck, TestCheck } from "./check.js";

export interface ExerciseDefinition {
  title: string;
  structure?: readonly StructureCheck[];
  types?: readonly TestCheck[];
  behaviour?: readonly TestCheck[];
  /** Points for each layer. The default is 25, 25 and 50, grown to make 100 if a layer is left out. */
  weights?: { structure?: number; types?: number; behaviour?: number };
  /** Files that always come from the course, such as `"src/support.ts"`. */
  given?: readonly string[];
  /** The file whose exports are checked. The default is `"src/index.ts"`. */
  entry?: string;
  /** The files that students write besides the entry, if the tests import them. */
  editable?: readonly string[];
  /** For tests that lie outside `tests/`, or were written for another framework. */
  tests?: TestsDefinition;
  /** The npm packages that answers and tests can import. They are bundled once, from the course's node_modules. */
  packages?: readonly string[];
  /** Where submissions keep the exercise's folder: `"lab2"`, or `"."` for their top. The default is its own name. */
  keptIn?: string;
  /** Accepts top-level declarations that are not exported. */
  exportsOptional?: boolean;
  /** Seconds of processor time for one test. The default is 2. */
  timeLimit?: number;
  /** `target`, `lib` and the options for decorators and fields, as in a `tsconfig.json`. */
  compilerOptions?: CompilerOptions;
}

/** Paths start at the exercise's folder. */
export interface TestsDefinition {
  /** Its functions are globals too. With none, tests import them from vitest. */
  framework?: Framework;
  /** The files that hold tests. The default is every `*.test.ts` in `tests/` and `hidden/`. */
  files?: readonly string[];
  /** The code, data and snapshots that the tests use. */
  helpers?: readonly string[];
  /** Files or packages that are loaded before each file of tests. */
  setupFiles?: readonly string[];
  /** Runs the tests that are marked with `xit` or `.skip`. */
  runSkipped?: boolean;
  /** Tests that do not run and need no check, each as `"its describe > its title"`. */
  leftOut?: readonly string[];
  /** `"dom"` gives tests and answers a simulated `document` and `window`, and their types. */
  environment?: Environment;
  /** The HTML file that the simulated document starts as. */
  page?: string;
  /** Classic scripts, run in this order before each file of tests. Their top-level names are globals. */
  scripts?: readonly string[];
  /** Imports that stand for paths, such as `{ "@/": "src/" }`. */
  aliases?: Readonly<Record<string, string>>;
  /** How long a test may wait, in place of its framework's usual time. */
  timeoutMs?: number;
  /** What is done to every mock before each test, as by Jest's `clearMocks`, `resetMocks` and `restoreMocks`. */
  mocksBetweenTests?: "clear" | "reset" | "restore";
}

/** `replace` must occur once, unless `all` is set. */
export interface Edit {
  replace: string;
  with: string;
  all?: boolean;
  file?: string;
}

export interface FaultDefinition {
  /** What the faulty code does wrong. It is shown when a public fault slips through. */
  about: string;
  /** Changes to the given files. `file` is the first of those, if left out. */
  edits: readonly Edit[];
}

export interface MistakeDefinition {
  about: string;
  /** Changes to the reference answer. */
  edits: readonly Edit[];
  /** The title of every check that loses its points. */
  fails: readonly string[];
}

export function defineExercise(definition: ExerciseDefinition): ExerciseDefinition {
  return definition;
}

export function defineMistake(definition: MistakeDefinition): MistakeDefinition {
  return definition;
}

/** Each fault by the title of its check. */
export function defineFaults(faults: Record<string, FaultDefinition>): Record<string, FaultDefinition> {
  return faults;
}
