import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { codeCacheFile, keepCache } from "../shared/code-cache.js";
import { buildInfo, DIST } from "../shared/installation.js";

interface Compiler {
  morph: typeof import("ts-morph");
  /** Typed and used in `checks/types/tsd.ts` alone. */
  tsd: unknown;
}

let compiler: Compiler | undefined;
let uncached: Script | undefined;

export function compilerFile(name: string): string {
  return join(DIST, buildInfo().compilerFolder, name);
}

/** TypeScript, ts-morph and tsd, through V8's code cache. */
export function loadCompiler(): Compiler {
  if (compiler) return compiler;
  // Nearly all that the compiler allocates as it starts stays alive, so collecting it early is wasted work.
  setFlagsFromString("--semi-space-growth-factor=16");
  const filename = compilerFile("compiler.cjs");
  const cachedData = readCodeCache();
  const script = new Script(readFileSync(filename).toString("latin1"), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached = script;

  const module = { exports: {} as Compiler };
  script.runInThisContext()(module, createRequire(filename), filename, dirname(filename));
  compiler = module.exports;
  return compiler;
}

/** Call it after real work: the cache holds only the functions that have run. */
export function cacheCompiler(): void {
  if (uncached) keepCache(cacheFile(), uncached.createCachedData());
  uncached = undefined;
}

function readCodeCache(): Buffer | undefined {
  try {
    return readFileSync(cacheFile());
  } catch {
    return undefined;
  }
}

function cacheFile(): string {
  return codeCacheFile(buildInfo().compilerFolder);
}
