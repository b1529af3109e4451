import { closeSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import type { Results } from "./result.js";

export const RESULTS_FILE = "results.json";

/** The first line ends with this, each submission has a line, and the last line is `CLOSING`. */
export const OPENING = ',"submissions":[';
export const CLOSING = "]}";

/** Whole or not at all, and a submission at a time, since a large class outgrows one string. */
export function writeResults(path: string, { submissions, ...head }: Results): void {
  const partial = `${path}.${process.pid}.partial`;
  const file = openSync(partial, "w");
  try {
    try {
      writeFileSync(file, `${JSON.stringify(head).slice(0, -1)}${OPENING}\n`);
      for (const [index, submission] of submissions.entries())
        writeFileSync(file, `${JSON.stringify(submission)}${index < submissions.length - 1 ? "," : ""}\n`);
      writeFileSync(file, `${CLOSING}\n`);
    } finally {
      closeSync(file);
    }
    renameSync(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}
