import type { Library } from "./built-in-packages.js";
import type { TestSetup } from "./test-setup.js";

// What the grader and the runner say to each other: jobs go in one at a time, and messages come out.

export interface JobModule {
  /** A generator function, as `engine/behaviour/transpile.ts` writes it. It yields the specifier of each import. */
  code: string;
  /** The course's tests and their helpers. Only these can import vitest or see the seed. */
  trusted: boolean;
  /** Part of the answer that the course supplies. Its lines are never shown as the student's. */
  given?: boolean;
}

export interface JobDataFile {
  text: string;
  /** It may hold the expected results, so it is not put on the disk that the answer sees. */
  forTestsOnly?: boolean;
}

export interface JobExercise {
  entry: string;
  modules: Record<string, JobModule>;
  data: Record<string, JobDataFile>;
  /** With none, it is `PLAIN_SETUP`. */
  setup?: TestSetup | undefined;
  /** The code of those that its tests use, each as a CommonJS module. */
  libraries?: Partial<Record<Library, string>> | undefined;
}

/** One test file. Its tests are named by their order. */
export interface JobSuite {
  /** An index into the job's exercises. */
  exercise: number;
  path: string;
  /** Tests that need not run. */
  skip: number[];
  /** If it is set, no other test runs. */
  only?: number[] | undefined;
  cpuMs: number;
  /** Timers set while the file loads, by their order, that have run away once. They do not fire. */
  muted: number[];
}

export interface JobSettings {
  seed: number;
  /** Set if the answer's code reports its progress. Such a run explains a failure that the plain code has shown. */
  isTraced?: boolean;
  /** Set if the tests are the student's own: the given files, which they must not see. The tests share one `cpuMs`. */
  secretFiles?: string[];
  /** In place of the usual limits. */
  outputCharacters?: number | undefined;
  testWaitMs?: number | undefined;
}

export interface Job extends JobSettings {
  exercises: JobExercise[];
  suites: JobSuite[];
}

/** A position in a compiled module. */
export interface Frame {
  file: string;
  line: number;
  column: number;
}

/** A line of the source, as traced code reports it. */
export interface Place {
  file: string;
  line: number;
}

export interface TestError {
  name: string;
  message: string;
  expected?: string;
  received?: string;
  /** Node's own code for it, such as ENOENT. */
  code?: string;
  frames: Frame[];
}

/** The name of the error that is thrown at code that reaches for what it cannot have. */
export const REFUSAL = "Refused";
/** The name of the error for a snapshot that the course has not stored. */
export const NO_SNAPSHOT = "NoSnapshot";

export type StopReason = "time" | "never-settles" | "memory" | "disk" | "crash";

/** Whether code that ran out of time was getting anywhere. */
export type Pace = "slow" | "endless";

/** A timer that the running test did not set. */
export interface Leftover {
  /** If it was set while the file loaded, its place in the order of those. */
  loadTimer?: number | undefined;
}

export interface Verdict {
  passed: boolean;
  /** The test skipped itself as it ran, which is no failure. */
  isSkipped?: boolean;
  error?: TestError | undefined;
  /** Set if `error` is one that nothing was waiting for. */
  isStray?: boolean;
  /** Set if `error` is the engine's refusal to compile a module. Its frame is the place. */
  isSyntaxError?: boolean | undefined;
  /** What the code threw under an assertion about throwing that then failed. */
  thrown?: TestError | undefined;
  stopped?: StopReason | undefined;
  pace?: Pace | undefined;
  /** How long a test that never settled was allowed to wait. */
  waitMs?: number | undefined;
  /** It used over half of its processor time, so a slower machine might fail it. */
  isNearLimit?: boolean;
  /** From a traced run: the runaway loop, or where the function under test gave its result. */
  place?: Place | undefined;
  /** The entry's exports that the test read, and those among them that do not exist. */
  used: string[];
  missing: string[];
  /** Set if it read an export of any of the answer's modules. */
  usedAnswer?: boolean;
  output: string;
  /** How often the test called `expect`. */
  assertions?: number;
}

/** What is running, where that is more than the next test. It holds until the next message. */
export interface Running {
  /** The tests to blame, if these are hooks that come after them. */
  tests?: readonly number[] | undefined;
  /** The test's own timeout. */
  cpuMs?: number | undefined;
  leftover?: Leftover | undefined;
  /** The line to show if nothing more is heard. */
  place?: Place | undefined;
}

export type Message =
  /** Sent before any student code runs. */
  | { kind: "started" }
  /** The file has loaded. Each test is named by its `describe` titles and its own. */
  | { kind: "collected"; tests: string[][]; skipped: string[][]; usedAnswer: boolean; isNearLimit: boolean }
  /** A test that has passed gets a second one if a timer of its own, or an `afterAll` hook, fails later. */
  | { kind: "verdict"; test: number; verdict: Verdict }
  | { kind: "load-failed"; verdict: Verdict }
  /** An error that nothing was waiting for, and that is no test's. */
  | { kind: "stray"; error: TestError }
  /** A classic script threw this as it loaded. The tests run all the same. */
  | { kind: "script-error"; error: TestError }
  | ({ kind: "running" } & Running)
  | { kind: "suite-done" }
  | { kind: "job-done" }
  /** The process ends after this one. */
  | ({ kind: "stopped"; verdict: Verdict } & Running);

/** Why a runner ended in the middle of a job. */
export type Ending =
  /** It was ended for passing a limit, or it said why itself. */
  | { limit: StopReason }
  /** Nothing that it ran explains it. */
  | { fault: string };

/** Compiled modules carry this before their path in stack traces. */
export const SOURCE_PREFIX = "typegrade:/";

/** The parameter through which a compiled module reaches the loader. Every name that compiling adds begins with it. */
export const LOADER = "__typegrade";

/** What each file has of its own, as in CommonJS. */
export const COMMON_JS_NAMES: readonly string[] = ["module", "exports", "require", "__dirname", "__filename"];

/** Opens each function and class of code that must stay secret. V8's messages quote no further than its length. */
export const SECRET_MARK: string = "typegrade-hide ".repeat(9);

export const LIMITS = {
  heapMb: 256,
  memoryMb: 384,
  diskMb: 16,
  files: 1000,
  /** On the runner's own clock. Tests and hooks get what stock vitest gives them. */
  testWaitMs: 5000,
  hookWaitMs: 10_000,
  loadWaitMs: 30_000,
  outputCharacters: 4000,
  valueCharacters: 2000,
} as const;

/** The processor time for a traced test, which need only run for long enough to show where it is. */
export function tracedCpuMs(cpuMs: number): number {
  return Math.max(cpuMs / 2, 500);
}
