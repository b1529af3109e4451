import { join } from "node:path";
import type { ProgramView, TsdFinding } from "../engine/host.js";
import { CachedBundle } from "../system/code-cache.js";
import { buildInfo, DIST } from "../system/installation.js";
import { tuneV8 } from "../system/tune-v8.js";

interface Compiler {
  ts: typeof import("ts-morph").ts;
  /** Loaded when it is first read. */
  readonly morph: typeof import("ts-morph");
  /** tsd's private API. build/patches.ts makes it accept a program. */
  tsd: { getDiagnostics(context: { program: ProgramView }): TsdFinding[] };
}

/** A cache holds only the functions that have run. One from a run on stubs serves until there is a better. */
type Depth = "shallow" | "deep";

let loaded: { compiler: Compiler; bundle: CachedBundle } | undefined;

export function compilerFile(name: string): string {
  return join(DIST, buildInfo().compilerFolder, name);
}

/** TypeScript, ts-morph and tsd, through V8's code cache. */
export function loadCompiler(): Compiler {
  if (!loaded) {
    tuneV8();
    const bundle = new CachedBundle(compilerFile("compiler.cjs"), [cacheName("deep"), cacheName("shallow")]);
    loaded = { compiler: bundle.run() as Compiler, bundle };
  }
  return loaded.compiler;
}

/** Call it after the work, with how far the compiler was taken. */
export function cacheCompiler(depth: Depth): void {
  if (!loaded) return;
  const { compiler, bundle } = loaded;
  if (bundle.cachedAs === cacheName(depth) || bundle.cachedAs === cacheName("deep")) return;
  void compiler.morph;
  bundle.cacheAs(cacheName(depth));
}

function cacheName(depth: Depth): string {
  return `${buildInfo().compilerFolder}-${depth}`;
}
