import type { Exercise } from "./course.js";
import { InputError } from "./errors.js";
import type { Identity } from "./identity.js";
import type { Notice } from "./notice.js";
import type { TextFiles } from "./text-files.js";

/** What it takes to find an exercise in a submission. */
export type ExercisePlace = Pick<
  Exercise,
  "id" | "folder" | "entry" | "project" | "keptIn" | "given" | "directory" | "checks"
>;

/** What was handed in for one exercise. */
export interface HandedIn {
  /** The student's own source, by path below the exercise's folder: `src/index.ts`. */
  files: TextFiles;
}

/** Another answer to an exercise, beside the one that is marked. */
export interface OtherVersion extends HandedIn {
  /** The exercise's folder. */
  exercise: string;
  /** Where it lies, as a teacher would look for it. */
  path: string;
  /** True of scratch files and side branches, where worse attempts are to be expected. */
  mattersOnlyIfBetter: boolean;
}

/** One student's work, read once into memory. Nothing later goes back to the disk. */
export interface Submission {
  id: string;
  /** By exercise folder. An exercise that was not handed in is absent. */
  answers: ReadonlyMap<string, HandedIn>;
  notices: Notice[];
  /** `grade` marks these too, and tells the teacher of any that would score otherwise. */
  otherVersions?: OtherVersion[];
  /** Places that could not be searched. That matters only if points were lost. */
  unsearched?: Notice[];
}

/** A submission that has been found and not yet read, so that a class is never all in memory. */
export interface FoundSubmission {
  id: string;
  identity?: Identity;
  /** Rejects with `Unmarkable` if it cannot be marked. */
  read(): Promise<Submission>;
}

/** The submission gets a `not-graded` row with this message as its reason, and the rest go on. */
export class Unmarkable extends InputError {}

/** It could be read, and holds nothing that looks like work for the course. */
export class NothingFound extends Unmarkable {}

/** For a `catch` that goes on past bad input, and must not hide a fault of the grader's. */
export function reasonOf(error: unknown): string {
  if (error instanceof Unmarkable) return error.message;
  throw error;
}
