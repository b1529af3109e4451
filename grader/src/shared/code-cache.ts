import { accessSync, constants, existsSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "./files.js";
import { DIST } from "./installation.js";

// A read-only installation has no code caches. It starts more slowly, and works the same.

export function codeCacheFile(name: string): string {
  return join(DIST, "cache", `${name}-${process.version}-${process.arch}.bin`);
}

/** True if the cache is missing and could be written. */
export function isCacheWanted(file: string): boolean {
  try {
    accessSync(DIST, constants.W_OK);
    return !existsSync(file);
  } catch {
    return false;
  }
}

export function keepCache(file: string, data: Uint8Array): void {
  try {
    writeWhole(file, data);
  } catch {
    // The next run tries again.
  }
}
