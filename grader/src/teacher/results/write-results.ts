import { createHash } from "node:crypto";
import { closeSync, createReadStream, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import type { Results } from "../../model/result.js";
import { giveWay } from "../give-way.js";

export const RESULTS_FILE = "results.json";

/** The first line ends with this, each submission has a line, and the last line is `CLOSING`. */
export const OPENING = ',"submissions":[';
export const CLOSING = "]}";

/**
 * Whole or not at all, and a submission at a time, since a large class outgrows one string. Gives its hash.
 * `beforeReplacing` is called if other results are there, while they still are.
 */
export async function writeResults(
  path: string,
  results: Results,
  beforeReplacing: () => unknown,
): Promise<string> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    const hash = await writeLines(partial, results);
    const present = await hashOfFile(path);
    if (present === hash) return hash;
    if (present !== undefined) await beforeReplacing();
    renameSync(partial, path);
    return hash;
  } finally {
    rmSync(partial, { force: true });
  }
}

async function writeLines(path: string, { submissions, ...head }: Results): Promise<string> {
  const file = openSync(path, "w");
  const hash = createHash("sha256");
  const write = (text: string): void => {
    const bytes = Buffer.from(text);
    hash.update(bytes);
    writeFileSync(file, bytes);
  };
  try {
    write(`${JSON.stringify(head).slice(0, -1)}${OPENING}\n`);
    for (const [index, submission] of submissions.entries()) {
      write(`${JSON.stringify(submission)}${index < submissions.length - 1 ? "," : ""}\n`);
      await giveWay();
    }
    write(`${CLOSING}\n`);
  } finally {
    closeSync(file);
  }
  return hash.digest("hex");
}

async function hashOfFile(path: string): Promise<string | undefined> {
  const hash = createHash("sha256");
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) hash.update(chunk);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
  return hash.digest("hex");
}
