import { join } from "node:path";
import { keepCache, readCache } from "../system/disk-cache.js";
import { hashOf } from "../system/hash.js";
import { buildInfo, DIST } from "../system/installation.js";

const inMemory = new Map<string, unknown>();

/** Keeps what one of the course's own files compiles to, until `inputs` or the grader change. Never for an answer. */
export function compiledOnce<Compiled>(inputs: unknown, compile: () => Compiled): Compiled {
  const key = hashOf([buildInfo().hash, inputs]);
  if (!inMemory.has(key)) inMemory.set(key, fromDisk(join(DIST, "cache", "course", `${key}.json`), compile));
  return inMemory.get(key) as Compiled;
}

function fromDisk<Compiled>(file: string, compile: () => Compiled): Compiled {
  try {
    return JSON.parse(String(readCache(file)));
  } catch {
    const compiled = compile();
    keepCache(file, JSON.stringify(compiled));
    return compiled;
  }
}
