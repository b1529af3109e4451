import { readFileSync } from "node:fs";
import type { Host } from "../engine/host.js";
import { compiledOnce } from "./compiled-once.js";
import { compilerFile, loadCompiler } from "./load-compiler.js";
import { runTimed } from "./run-timed.js";
import type { Sandboxes } from "./sandbox/sandboxes.js";

export function nodeHost(sandboxes: Sandboxes): Host {
  return {
    readDeclarations: (name) => readFileSync(compilerFile(name), "utf8"),
    readLibrary: (name) => readFileSync(compilerFile(`${name}.txt`), "utf8"),
    runTsd: (program) => loadCompiler().tsd.getDiagnostics({ program }),
    runTimed,
    compiledOnce,
    openRunner: () => sandboxes.openRunner(),
    expectTests: () => sandboxes.prepare(),
    testsAtOnce: sandboxes.atOnce,
  };
}
