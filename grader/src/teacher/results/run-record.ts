import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Doubt } from "../../model/doubt.js";
import type { Results } from "../../model/result.js";
import type { Lookalike } from "../../report/lookalikes/lookalike.js";
import { writeWhole } from "../../system/files.js";
import { hashOf } from "../../system/hash.js";
import { buildInfo } from "../../system/installation.js";
import { OUT_FOLDERS } from "./out-folder.js";

/** What the outputs are made from besides results.json, so that `review` can make the same ones. */
export interface RunRecord {
  /** The path of the decisions, from the `--out` folder. */
  decisions: string;
  showHidden: boolean;
  lookalikes: Lookalike[];
  /** Those that only the run itself could find, such as whose mark moved. */
  doubts: Doubt[];
  /** The marks that moved, until the run has ended and said so. If it fails, the next run tells them. */
  untold?: Doubt[];
}

export function writeRunRecord(out: string, results: Results, record: RunRecord): void {
  const text = JSON.stringify({ key: keyOf(results), record });
  writeWhole(fileIn(out), gzipSync(text, { level: 1 }));
}

/** Gives nothing unless this grader made the record, and from this very work. */
export function readRunRecord(out: string, results: Results): RunRecord | undefined {
  try {
    const { key, record } = JSON.parse(gunzipSync(readFileSync(fileIn(out))).toString());
    return key === keyOf(results) ? record : undefined;
  } catch {
    return undefined;
  }
}

function fileIn(out: string): string {
  return join(out, OUT_FOLDERS.store, "run.json.gz");
}

function keyOf({ course, seed, submissions, earlier }: Results): string {
  const work = submissions.map((each) => [each.id, each.status === "graded" && each.hash]);
  return hashOf([buildInfo().hash, course.hash, seed, work, earlier]);
}
