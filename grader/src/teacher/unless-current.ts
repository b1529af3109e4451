import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../system/files.js";
import { hashOf } from "../system/hash.js";
import { buildInfo } from "../system/installation.js";
import { OUT_FILES, OUT_FOLDERS } from "./results/out-folder.js";

/**
 * The pages are most of the cost of a run that marks nothing. Calls `write` unless they were last
 * written from the same `inputs`, and none has been changed or removed since.
 */
export function unlessCurrent<Outcome>(
  out: string,
  inputs: unknown,
  write: () => Outcome,
): Outcome | undefined {
  const file = join(out, OUT_FOLDERS.store, "pages");
  const stamp = (): string => hashOf([buildInfo().hash, inputs, pagesIn(out)]);
  try {
    if (readFileSync(file, "utf8") === stamp()) return undefined;
  } catch {
    // A first run, or a page is gone.
  }
  const outcome = write();
  writeWhole(file, stamp());
  return outcome;
}

function pagesIn(out: string): string {
  const folder = join(out, OUT_FOLDERS.feedback);
  const hash = createHash("sha256").update(readFileSync(join(out, OUT_FILES.report)));
  const pages = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  for (const name of pages.map((entry) => entry.name).sort()) {
    if (name.endsWith(".html")) hash.update(name).update(readFileSync(join(folder, name)));
  }
  return hash.digest("hex");
}
