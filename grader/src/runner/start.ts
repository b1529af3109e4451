import { readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

// What Node is started with. It loads the runner through V8's code cache, and is bundled on its own.

const [filename = "", cacheFile = "", mode] = process.argv.slice(2);

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: readCache() });
// Only ever asked of a process whose job is the grader's own warm-up.
if (mode === "make-cache") process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));
script.runInThisContext()(require);
