import type { ts } from "ts-morph";
import type { Library } from "../model/built-in-packages.js";
import type { Ending, Job, Message } from "../model/runner-protocol.js";

/** All that the engine needs from the place where it runs. `host/node-host.ts` is Node's. */
export interface Host {
  /** The text of one of the files of declarations that the build writes. */
  readDeclarations(name: "core.json" | "node.json" | "libs.json" | "vitest.txt"): string;
  /** The code of a library that the build writes for tests to use. */
  readLibrary?(name: Library): string;
  /** tsd's findings in a program. */
  runTsd(program: ProgramView): TsdFinding[];
  /** Stops `work` if it runs for longer than `limitMs` by the clock. */
  runTimed<T>(work: () => T, limitMs: number): Timed<T>;
  /** May give what `compile` gave earlier for the same `inputs`. It is for the course's files, never an answer's. */
  compiledOnce<T>(inputs: unknown, compile: () => T): T;
  /** Gives it only one student's code, and close it. */
  openRunner(): Runner;
  /** Says that tests will soon be run, so that a place for them can be got ready meanwhile. */
  expectTests(): void;
  /** How many jobs it is worth running side by side. With 1, a job may wait until the other runners are closed. */
  readonly testsAtOnce: number;
  /** True if students are checking their own work on their own machine, so that no mark goes on a record. */
  readonly isPractice?: boolean;
}

/** A locked-down place in which to run tests. Once it has ended or been closed, the next job gets a new one. */
export interface Runner {
  /** Gives nothing if the job came to its end. The place is ended after `cpuMs()` of work with no message. */
  run(job: Job, onMessage: (message: Message) => void, cpuMs: () => number): Promise<Ending | undefined>;
  close(): void;
  /** True if the next job will share its place with an earlier one. `withRunner` keeps track of it. */
  readonly hasRun?: boolean;
}

/** `cpuMs` is the processor time that the work had had when it was stopped. */
export type Timed<T> = { result: T } | { cpuMs: number };

export interface TsdFinding {
  message: string;
  severity: "error" | "warning";
  /** From 1. */
  line: number;
  /** From 0. */
  column: number;
}

/** The part of a program that tsd reads. */
export interface ProgramView {
  getSourceFiles(): readonly ts.SourceFile[];
  getTypeChecker(): ts.TypeChecker;
  getSemanticDiagnostics(): readonly ts.Diagnostic[];
  getSyntacticDiagnostics(): readonly ts.Diagnostic[];
}

let connected: Host | undefined;

/** Call it before any marking. A process keeps one compiler warm, and so has one host at a time. */
export function connectHost(host: Host): void {
  connected = host;
}

export function host(): Host {
  if (!connected) throw new Error("The engine has no host. Call connectHost first.");
  return connected;
}

export async function withRunner<T>(use: (runner: Runner) => Promise<T>): Promise<T> {
  const opened = host().openRunner();
  let isOver = false;
  const runner = {
    hasRun: false,
    async run(...job: Parameters<Runner["run"]>): Promise<Ending | undefined> {
      // Tests can still be going when `use` throws, and must not open a place that nobody will close.
      if (isOver) throw new Error("The runner is no longer open.");
      const ending = await opened.run(...job);
      runner.hasRun = ending === undefined;
      return ending;
    },
    close(): void {
      opened.close();
      runner.hasRun = false;
    },
  };
  try {
    return await use(runner);
  } finally {
    isOver = true;
    runner.close();
  }
}
