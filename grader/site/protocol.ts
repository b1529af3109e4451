import type { AnswerRun } from "../src/engine/run-answer.js";
import type { ExerciseResult } from "../src/model/exercise-result.js";
import type { Message } from "../src/model/runner-protocol.js";
import type { SiteExercise } from "../src/model/site.js";
import type { TextFiles } from "../src/model/text-files.js";

// What the page, the engine's worker and the runners' workers say to each other.

/** One exercise, and the student's files as they are now. */
export interface Work {
  source: SiteExercise;
  files: TextFiles;
}

export interface Checked {
  result: ExerciseResult;
  /** False if the work is missing or has a syntax error. */
  isReadable: boolean;
}

export interface CompilerError {
  from: number;
  to: number;
  message: string;
  detail: string | undefined;
}

export interface Completion {
  name: string;
  /** As the compiler names it: "method", "class", "keyword" and so on. */
  kind: string;
  /** Lower comes first. */
  rank: number;
  /** Given for the members of an object. */
  type: string | undefined;
}

export interface Description {
  from: number;
  to: number;
  signature: string;
  comment: string;
}

/** All that the page can ask of the engine. */
export interface Services {
  /** Quick. False if the work is missing or has a syntax error. */
  isReadable(work: Work): boolean;
  check(work: Work, seed: number): Promise<Checked>;
  run(work: Work, seed: number): Promise<AnswerRun>;
  errors(work: Work, path: string): CompilerError[];
  completions(work: Work, path: string, position: number, isAsked: boolean): Completion[];
  describe(work: Work, path: string, position: number): Description | undefined;
}

export type ToEngine =
  /** With the declarations and libraries, by the names of their files. */
  | { kind: "start"; texts: Record<string, string> }
  /** The tests that are running are of work that has changed since. */
  | { kind: "abandon" }
  | { kind: "call"; id: number; service: keyof Services; values: unknown[] }
  | { kind: "runner-failed"; runner: number; fault: string };

export type FromEngine =
  | { kind: "result"; id: number; value: unknown }
  | { kind: "failed"; id: number; message: string }
  /** Sent whenever the engine's thread is free, so that the page can tell when it is stuck. */
  | { kind: "alive" }
  | RunnerOrder;

export type RunnerOrder =
  /** It comes with the port on which the runner will get its jobs. */
  | { kind: "start-runner"; runner: number }
  /** One that fell silent may have filled the memory, and taken its process down. */
  | { kind: "end-runner"; runner: number; fellSilent: boolean };

/** A runner's messages, and the one that stands for an error of the runner's own. */
export type FromRunner = Message | { kind: "fault"; message: string };

/** The message with which a call fails when its tests are abandoned. */
export const ABANDONED = "abandoned";

export const ALIVE_EVERY_MS = 1000;
