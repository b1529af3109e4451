import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import type { GradedSubmission, Results } from "../../model/result.js";
import type { Submission } from "../../model/submission.js";
import { keepCache } from "../../system/disk-cache.js";
import { hashOf, hashOfSubmission } from "../../system/hash.js";

/**
 * Keeps each submission's latest marks in a file of its own, as soon as they are made, so that a later
 * run marks only what changed. Gzip's checksum turns a damaged file into one more submission to mark.
 */
export class MarkStore {
  readonly #conditions: string;

  constructor(
    private readonly folder: string,
    { grader, course, seed }: Results,
  ) {
    this.#conditions = hashOf([grader, course.hash, seed]);
  }

  find(submission: Submission): GradedSubmission | undefined {
    try {
      const { key, result } = JSON.parse(gunzipSync(readFileSync(this.#fileOf(submission))).toString());
      return key === this.#keyOf(submission) ? result : undefined;
    } catch {
      return undefined;
    }
  }

  keep(submission: Submission, result: GradedSubmission): void {
    const text = JSON.stringify({ key: this.#keyOf(submission), result });
    keepCache(this.#fileOf(submission), gzipSync(text, { level: 1 }));
  }

  #fileOf({ id }: Submission): string {
    return join(this.folder, `${hashOf(id)}.json.gz`);
  }

  #keyOf(submission: Submission): string {
    return hashOf([this.#conditions, submission.id, hashOfSubmission(submission), submission.notices]);
  }
}
