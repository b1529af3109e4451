import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import type { ProgramView, TsdFinding } from "../engine/host.js";
import { codeCacheFile, keepCache, readCache } from "../system/disk-cache.js";
import { buildInfo, DIST } from "../system/installation.js";

interface Compiler {
  ts: typeof import("ts-morph").ts;
  /** Loaded when it is first read. */
  readonly morph: typeof import("ts-morph");
  /** tsd's private API. build/patches.ts makes it accept a program. */
  tsd: { getDiagnostics(context: { program: ProgramView }): TsdFinding[] };
}

/** A cache holds only the functions that have run. One from a run on stubs serves until there is a better. */
type Depth = "shallow" | "deep";

let loaded: { compiler: Compiler; script: Script; cachedTo: Depth | undefined } | undefined;

export function compilerFile(name: string): string {
  return join(DIST, buildInfo().compilerFolder, name);
}

/** TypeScript, ts-morph and tsd, through V8's code cache. */
export function loadCompiler(): Compiler {
  if (loaded) return loaded.compiler;
  // Nearly all that the compiler allocates as it starts stays alive, so collecting it early is wasted work.
  setFlagsFromString("--semi-space-growth-factor=16");
  // In the compiler, inlining costs the optimiser more time than it saves.
  setFlagsFromString("--no-turbo-inlining");
  const filename = compilerFile("compiler.cjs");
  const depth = (["deep", "shallow"] as const).find((each) => existsSync(cacheFile(each)));
  const cachedData = depth && readCache(cacheFile(depth));
  const script = new Script(readFileSync(filename).toString("latin1"), { filename, cachedData });

  const module = { exports: {} as Compiler };
  script.runInThisContext()(module, createRequire(filename), filename, dirname(filename));
  loaded = {
    compiler: module.exports,
    script,
    cachedTo: script.cachedDataRejected === false ? depth : undefined,
  };
  return loaded.compiler;
}

/** Call it after the work, with how far the compiler was taken. */
export function cacheCompiler(depth: Depth): void {
  if (!loaded || loaded.cachedTo === depth || loaded.cachedTo === "deep") return;
  void loaded.compiler.morph;
  keepCache(cacheFile(depth), loaded.script.createCachedData());
  loaded.cachedTo = depth;
}

function cacheFile(depth: Depth): string {
  return codeCacheFile(`${buildInfo().compilerFolder}-${depth}-${cachedDataVersionTag()}`);
}
