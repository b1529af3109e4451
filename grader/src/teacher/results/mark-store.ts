import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Exercise } from "../../model/course.js";
import type { ExerciseResult } from "../../model/exercise-result.js";
import type { Results } from "../../model/result.js";
import type { Submission } from "../../model/submission.js";
import { keepCache } from "../../system/disk-cache.js";
import { hashOf } from "../../system/hash.js";

/** One answer's marks. The key stands for all that they depend on. */
interface Entry {
  key: string;
  result: ExerciseResult;
}

/**
 * Keeps each submission's latest marks in a file of its own, as soon as they are made, so that a later run
 * marks only the exercises that changed. Gzip's checksum turns a damaged file into one more submission to mark.
 */
export class MarkStore {
  /** By exercise folder. */
  readonly #conditions: Map<string, string>;

  constructor(
    private readonly folder: string,
    { grader, seed }: Results,
    exercises: readonly Exercise[],
  ) {
    this.#conditions = new Map(exercises.map(({ folder, hash }) => [folder, hashOf([grader, hash, seed])]));
  }

  /** The marks that still hold. */
  find(submission: Submission): ExerciseResult[] {
    return this.#read(submission)
      .filter(({ key, result }) => key === this.#keyOf(submission, result.folder))
      .map(({ result }) => result);
  }

  /** What is kept for the submission's other exercises stays. */
  keep(submission: Submission, results: readonly ExerciseResult[]): void {
    const folders = results.map(({ folder }) => folder);
    const entries: Entry[] = [
      ...this.#read(submission).filter(({ result }) => !folders.includes(result.folder)),
      ...results.map((result) => ({ key: this.#keyOf(submission, result.folder), result })),
    ];
    keepCache(this.#fileOf(submission), gzipSync(JSON.stringify({ entries }), { level: 1 }));
  }

  #read(submission: Submission): Entry[] {
    try {
      return JSON.parse(gunzipSync(readFileSync(this.#fileOf(submission))).toString()).entries ?? [];
    } catch {
      return [];
    }
  }

  #fileOf({ id }: Submission): string {
    return join(this.folder, `${hashOf(id)}.json.gz`);
  }

  #keyOf({ id, answers }: Submission, exerciseFolder: string): string {
    return hashOf([this.#conditions.get(exerciseFolder), id, answers.get(exerciseFolder)]);
  }
}
