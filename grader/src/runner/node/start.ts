import { readFileSync, writeFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { Script } from "node:vm";

// What Node is started with, as the text of `--eval`. The process may open no file, so the grader hands
// it the runner and V8's code cache as descriptors that are already open.

const [RUNNER, CACHE] = [3, 4];
const mode = process.argv[1];
const load = require;

// `--eval` makes a global of each of Node's modules. A name that is global here cannot be undeclared in an answer.
// If the bundled text named the module for hashes and ciphers, `--eval` would spend a tenth of the start on loading it.
for (const name of [...builtinModules, "require", "exports", "__filename", "__dirname"]) {
  if (name !== "console" && name !== "process") Reflect.deleteProperty(globalThis, name);
}

const cachedData = mode === "cached" ? readFileSync(CACHE) : undefined;
const script = new Script(readFileSync(RUNNER, "latin1"), { filename: "runner", cachedData });
// Only ever asked of a process whose job is the grader's own warm-up.
if (mode === "make-cache") process.on("exit", () => writeFileSync(CACHE, script.createCachedData()));
script.runInThisContext()(load);
