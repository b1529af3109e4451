import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import type { Host } from "../engine/host.js";
import { compiledOnce } from "./compiled-once.js";
import { compilerFile, loadCompiler } from "./load-compiler.js";
import { runTimed } from "./run-timed.js";
import type { Sandboxes } from "./sandbox/sandboxes.js";

const MOST_TESTS_AT_ONCE = 4;

export function nodeHost(sandboxes: Sandboxes): Host {
  return {
    readDeclarations: (name) => readFileSync(compilerFile(name), "utf8"),
    readLibrary: (name) => readFileSync(compilerFile(`${name}.txt`), "utf8"),
    runTsd: (program) => loadCompiler().tsd.getDiagnostics({ program }),
    runTimed,
    compiledOnce,
    openRunner: () => sandboxes.openRunner(),
    expectTests: () => sandboxes.prepare(),
    testsAtOnce: Math.min(availableParallelism(), MOST_TESTS_AT_ONCE),
  };
}
