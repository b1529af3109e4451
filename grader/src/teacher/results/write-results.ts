import { createHash } from "node:crypto";
import { closeSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import type { Results } from "../../model/result.js";

export const RESULTS_FILE = "results.json";

/** The first line ends with this, each submission has a line, and the last line is `CLOSING`. */
export const OPENING = ',"submissions":[';
export const CLOSING = "]}";

/** Whole or not at all, and a submission at a time, since a large class outgrows one string. Gives its hash. */
export function writeResults(path: string, { submissions, ...head }: Results): string {
  const partial = `${path}.${process.pid}.partial`;
  const file = openSync(partial, "w");
  const hash = createHash("sha256");
  const write = (text: string): void => {
    const bytes = Buffer.from(text);
    hash.update(bytes);
    writeFileSync(file, bytes);
  };
  try {
    try {
      write(`${JSON.stringify(head).slice(0, -1)}${OPENING}\n`);
      for (const [index, submission] of submissions.entries())
        write(`${JSON.stringify(submission)}${index < submissions.length - 1 ? "," : ""}\n`);
      write(`${CLOSING}\n`);
    } finally {
      closeSync(file);
    }
    renameSync(partial, path);
    return hash.digest("hex");
  } finally {
    rmSync(partial, { force: true });
  }
}
