import { readFileSync } from "node:fs";
import { Script } from "node:vm";

// What Node is started with. It loads the runner through V8's code cache, and is bundled on its own.

const [filename = "", cacheFile] = process.argv.slice(2);

function readCache(): Buffer | undefined {
  try {
    return cacheFile ? readFileSync(cacheFile) : undefined;
  } catch {
    return undefined;
  }
}

const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: readCache() });
script.runInThisContext()(require);
// With no cache file named, this process is there to make one. It has had no job, so no answer has touched it.
if (!cacheFile) process.stdout.write(script.createCachedData());
