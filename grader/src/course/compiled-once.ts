import { readFileSync } from "node:fs";
import { join } from "node:path";
import { keepCache } from "../shared/code-cache.js";
import { hashOf } from "../shared/hash.js";
import { buildInfo, DIST } from "../shared/installation.js";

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
