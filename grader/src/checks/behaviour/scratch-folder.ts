import { chmodSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export function makeScratch(): string {
  return realpathSync(mkdtempSync(join(tmpdir(), "typegrade-")));
}

/** Never throws: a folder that cannot be removed is no reason to lose a mark. */
export function removeScratch(folder: string): void {
  for (const prepare of [() => undefined, unlock]) {
    try {
      prepare(folder);
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      return;
    } catch {
      // An answer can make a folder that even its owner may not enter.
    }
  }
}

function unlock(folder: string): void {
  chmodSync(folder, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) unlock(join(folder, entry.name));
  }
}
