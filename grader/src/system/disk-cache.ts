import { accessSync, constants, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "./files.js";
import { DIST } from "./installation.js";

// A read-only installation has no caches. It starts more slowly, and works the same.

export function codeCacheFile(name: string): string {
  return join(DIST, "cache", `${name}-${process.version}-${process.arch}.bin`);
}

export function canKeepCaches(): boolean {
  try {
    accessSync(DIST, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export function readCache(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

export function keepCache(file: string, data: string | Uint8Array): void {
  try {
    writeWhole(file, data);
  } catch {
    // The next run tries again.
  }
}
