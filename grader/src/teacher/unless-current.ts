import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../system/files.js";
import { hashOf } from "../system/hash.js";
import { buildInfo } from "../system/installation.js";
import { giveWay } from "./give-way.js";
import { OUT_FILES, OUT_FOLDERS } from "./results/out-folder.js";

/**
 * The pages are most of the cost of a run that marks nothing. Calls `write` unless they were last written
 * from the same `inputs`, and none has been changed or removed since. `write` names its other files.
 */
export async function unlessCurrent<File extends { name: string }>(
  out: string,
  inputs: unknown,
  write: () => Promise<File[]>,
): Promise<File[]> {
  const path = join(out, OUT_FOLDERS.store, "pages");
  const stampOf = async (files: readonly File[]): Promise<string> =>
    hashOf([buildInfo().hash, inputs, await hashOfPages(out, files)]);
  try {
    const { stamp, files } = JSON.parse(readFileSync(path, "utf8"));
    if (stamp === (await stampOf(files))) return files;
  } catch {
    // A first run, or a page is gone.
  }
  const files = await write();
  writeWhole(path, JSON.stringify({ stamp: await stampOf(files), files }));
  return files;
}

async function hashOfPages(out: string, others: readonly { name: string }[]): Promise<string> {
  const pages = readdirSync(join(out, OUT_FOLDERS.feedback), { withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".html"))
    .map(({ name }) => join(OUT_FOLDERS.feedback, name));
  const hash = createHash("sha256");
  for (const name of [OUT_FILES.report, ...others.map((each) => each.name), ...pages.sort()]) {
    hash.update(name).update(readFileSync(join(out, name)));
    await giveWay();
  }
  return hash.digest("hex");
}
