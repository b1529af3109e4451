// What the grader and the locked-down process say to each other: one job in, lines of JSON out.

/** A module in SystemJS form, wrapped by `engine/behaviour/transpile.ts`. */
export interface JobModule {
  code: string;
  /** The course's tests and their helpers. Only these can import vitest or see the seed. */
  trusted: boolean;
  /** Part of the answer that the course supplies. Its lines are never shown as the student's. */
  given?: boolean;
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
  /** Timers set while the file loads, by their order, that have run away once. They do not fire. */
  muted: number[];
}

export interface Job {
  /** Starts every line of the reply. Student code never sees it, so it cannot forge a verdict. */
  token: string;
  seed: number;
  exercises: JobExercise[];
  suites: JobSuite[];
  /** Set if the tests are the student's own: the given files, which they must not see. They share one `cpuMs`. */
  blindTo?: string[];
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
  /** Node's own code for it, such as ENOENT. */
  code?: string;
  frames: Frame[];
}

/** The name of the error that is thrown at code that reaches for what it cannot have. */
export const REFUSAL = "Refused";

export type StopReason = "loop" | "never-settles" | "memory" | "disk" | "crash";

/** A timer that the running test did not set. */
export interface Leftover {
  /** If it was set while the file loaded, its place in the order of those. */
  loadTimer?: number;
}

export interface Verdict {
  passed: boolean;
  error?: TestError;
  stopped?: StopReason;
  /** The line of student code that ran last. */
  lastLine?: Frame;
  /** The entry's exports that the test read, and those among them that do not exist. */
  used: string[];
  missing: string[];
  /** Set if one of the student's own modules threw as it loaded. A stack cannot tell, as it can be forged. */
  answerThrew?: true;
  output: string;
  /** How often the test called `expect`. */
  assertions?: number;
}

export type Message =
  /** Sent before any student code runs. Without it, an ending is the grader's own failure. */
  | { kind: "started" }
  /** The file has loaded. Each test is named by its `describe` titles and its own. */
  | { kind: "collected"; tests: string[][]; skipped: string[][] }
  | { kind: "verdict"; test: number; verdict: Verdict }
  | { kind: "load-failed"; verdict: Verdict }
  /** An error that no test was waiting for. */
  | { kind: "stray"; error: TestError }
  | { kind: "suite-done" }
  /** Still watching itself. `at` is the line to show if nothing more is heard. */
  | { kind: "alive"; at?: Frame; leftover?: Leftover }
  /** The process ends after this one. Whatever was running gets the verdict, unless a leftover was at fault. */
  | { kind: "stopped"; verdict: Verdict; leftover?: Leftover };

export interface Ending {
  /** Why the process ended without saying so itself. */
  reason: StopReason;
  /** The end of what Node itself wrote. */
  log: string;
}

/** Compiled modules carry this before their path in stack traces. */
export const SOURCE_PREFIX = "typegrade:/";

/** The parameter through which compiled code reports its progress. */
export const WATCH = "__typegradeWatch";

/** Opens each function and class of the given code in a blind run. V8's messages quote no further than its length. */
export const VEIL: string = "typegrade-veil ".repeat(9);

export const LIMITS = {
  heapMb: 256,
  memoryMb: 384,
  diskMb: 16,
  files: 1000,
  /** On the runner's own clock. A test gets what stock vitest gives it. */
  testWaitMs: 5000,
  loadWaitMs: 30_000,
  outputCharacters: 4000,
  valueCharacters: 2000,
} as const;
