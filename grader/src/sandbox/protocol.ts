// What the grader and the locked-down process say to each other: one job in, lines of JSON out.

/** A module in SystemJS form, wrapped by `checks/behaviour/transpile.ts`. */
export interface JobModule {
  code: string;
  /** The course's tests and their helpers. Only these can import vitest or see the seed. */
  trusted: boolean;
}

export interface JobExercise {
  entry: string;
  modules: Record<string, JobModule>;
}

/** One test file. */
export interface JobSuite {
  /** An index into the job's exercises. */
  exercise: number;
  path: string;
  /** Tests that an earlier process has already dealt with. */
  skip: number[];
  cpuMs: number;
  /** Loops that have already run away once. They are stopped sooner. */
  runaways: Frame[];
}

export interface Job {
  /** Starts every line of the reply. Student code never sees it, so it cannot forge a verdict. */
  token: string;
  seed: number;
  exercises: JobExercise[];
  suites: JobSuite[];
}

/** With a column, a position in the compiled module. Without one, a line of the source. */
export interface Frame {
  file: string;
  line: number;
  column?: number;
}

export interface TestError {
  name: string;
  message: string;
  expected?: string;
  received?: string;
  frames: Frame[];
}

export type StopReason = "loop" | "never-settles" | "memory" | "crash";

export interface Verdict {
  passed: boolean;
  error?: TestError;
  stopped?: StopReason;
  /** The line of student code that ran last. */
  lastLine?: Frame;
  /** The entry's exports that the test read, and those among them that do not exist. */
  used: string[];
  missing: string[];
  output: string;
}

export type Message =
  /** Sent before any student code runs. Without it, an ending is the grader's own failure. */
  | { kind: "started" }
  /** The file has loaded. Each test is named by its `describe` titles and its own. */
  | { kind: "collected"; tests: string[][] }
  | { kind: "verdict"; test: number; verdict: Verdict }
  | { kind: "load-failed"; verdict: Verdict }
  /** An error that no test was waiting for. */
  | { kind: "stray"; error: TestError }
  | { kind: "suite-done" }
  /** The process ends after this one; whatever was running gets the verdict. */
  | { kind: "stopped"; verdict: Verdict };

/** Compiled modules carry this before their path in stack traces. */
export const SOURCE_PREFIX = "typegrade:/";

/** The parameter through which compiled code reports its progress. */
export const WATCH = "__typegradeWatch";

export const LIMITS = {
  heapMb: 256,
  memoryMb: 512,
  diskBytes: 16 * 1024 * 1024,
  outputCharacters: 4000,
  valueCharacters: 2000,
} as const;
