import { isAscii } from "node:buffer";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { canKeepCaches, codeCacheFile, keepCache, readCache } from "./disk-cache.js";

/** A bundle that runs through V8's code cache. The build has wrapped it in a function, as CommonJS would. */
export class CachedBundle {
  /** The name of the cache that V8 has accepted, or that has been written since. */
  cachedAs: string | undefined;
  readonly #script: Script;

  /** The first of `cacheNames` that exists is used. */
  constructor(
    private readonly filename: string,
    cacheNames: readonly string[],
  ) {
    const { name, cachedData } = firstCache(cacheNames) ?? {};
    const source = readFileSync(filename);
    // Large Latin-1 text is not copied into the heap.
    this.#script = new Script(source.toString(isAscii(source) ? "latin1" : "utf8"), { filename, cachedData });
    this.cachedAs = this.#script.cachedDataRejected ? undefined : name;
  }

  /** Gives what it exports. */
  run(): unknown {
    const { filename } = this;
    const module = { exports: {} };
    this.#script.runInThisContext()(module, createRequire(filename), filename, dirname(filename));
    return module.exports;
  }

  /** A cache holds only the functions that have run, so call it after the work. */
  cacheAs(name: string): void {
    if (name !== this.cachedAs && canKeepCaches()) keepCache(fileOf(name), this.#script.createCachedData());
    this.cachedAs = name;
  }
}

function firstCache(names: readonly string[]): { name: string; cachedData: Buffer } | undefined {
  for (const name of names) {
    const cachedData = readCache(fileOf(name));
    if (cachedData) return { name, cachedData };
  }
  return undefined;
}

function fileOf(name: string): string {
  return codeCacheFile(`${name}-${cachedDataVersionTag()}`);
}
