import { createHash } from "node:crypto";
import type { Submission } from "../model/submission.js";

/** A short fingerprint of plain data. Maps count by their entries, in order. */
export function hashOf(value: unknown): string {
  const text = JSON.stringify(value, (_key, each) => (each instanceof Map ? [...each] : each));
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

export function hashOfSubmission({ answers }: Submission): string {
  return hashOf(answers);
}
