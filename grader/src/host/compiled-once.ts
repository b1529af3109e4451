import { readFileSync } from "node:fs";
import { join } from "node:path";
import { keepCache } from "../system/disk-cache.js";
import { hashOf } from "../system/hash.js";
import { buildInfo, DIST } from "../system/installation.js";

/** Keeps what one of the course's own files compiles to, until `inputs` or the grader change. Never for an answer. */
export function compiledOnce<Compiled>(inputs: unknown, compile: () => Compiled): Compiled {
  const file = join(DIST, "cache", "course", `${hashOf([buildInfo().hash, inputs])}.json`);
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    const compiled = compile();
    keepCache(file, JSON.stringify(compiled));
    return compiled;
  }
}
