import type { Notice } from "../result/result.js";
import type { TextFiles } from "../shared/files.js";
import { hashOf } from "../shared/hash.js";

/** What was handed in for one exercise. */
export interface HandedIn {
  /** The student's own source, by path below the exercise's folder: `src/index.ts`. */
  files: TextFiles;
}

/** One student's work, read once into memory. Nothing later goes back to the disk. */
export interface Submission {
  id: string;
  /** By exercise folder. An exercise that was not handed in is absent. */
  answers: ReadonlyMap<string, HandedIn>;
  notices: Notice[];
}

/** A submission that has been found and not yet read, so that a class is never all in memory. */
export interface FoundSubmission {
  id: string;
  /** Throws `Unmarkable` if it cannot be marked. */
  read(): Submission;
}

/** The submission gets a `not-graded` row with this message as its reason, and the rest go on. */
export class Unmarkable extends Error {}

export function hashOfSubmission({ answers }: Submission): string {
  return hashOf(answers);
}
