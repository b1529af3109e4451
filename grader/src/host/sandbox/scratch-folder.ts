import { chmodSync, mkdtempSync, readdirSync, realpathSync, rmSync, statfsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const IN_MEMORY = "/dev/shm";
/** Far more than all the running answers can fill, so that one cannot leave another without room. */
const ROOM_NEEDED = 2 ** 31;

export function makeScratch(): string {
  return realpathSync(madeInMemory() ?? mkdtempSync(join(tmpdir(), "typegrade-")));
}

/** Tests of file code are quicker there. Whoever has chosen a temporary folder gets that one. */
function madeInMemory(): string | undefined {
  if (process.platform !== "linux" || tmpdir() !== "/tmp") return undefined;
  try {
    const { bavail, bsize } = statfsSync(IN_MEMORY);
    return bavail * bsize >= ROOM_NEEDED ? mkdtempSync(join(IN_MEMORY, "typegrade-")) : undefined;
  } catch {
    return undefined;
  }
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

/** The folder's name is random and of this machine, and results must be the same everywhere. */
export function withoutScratch(text: string, scratch: string): string {
  // In a quoted value, Windows's backslashes are doubled.
  const parts = text.split(JSON.stringify(scratch).slice(1, -1)).flatMap((part) => part.split(scratch));
  return parts
    .map((part, index) => (index === 0 ? part : part.replace(/^[\\/]+\d+[\\/]+src/, "")))
    .join("<temp>");
}
