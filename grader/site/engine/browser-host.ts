import type { Host } from "../../src/engine/host.js";
import { runTsd } from "./compiler.cjs";
import { runTimed } from "./run-timed.js";
import { RunnerPool } from "./runner-pool.js";

const MOST_TESTS_AT_ONCE = 3;

export function browserHost(texts: Record<string, string>): Host {
  const compiled = new Map<string, unknown>();
  const workers = new RunnerPool();

  return {
    readDeclarations: (name) => texts[name] as string,
    readLibrary: (name) => texts[`${name}.txt`] as string,
    runTsd,
    runTimed,
    compiledOnce<Compiled>(inputs: unknown, compile: () => Compiled): Compiled {
      const key = JSON.stringify(inputs, (_key, each) => (each instanceof Map ? [...each] : each));
      if (!compiled.has(key)) compiled.set(key, compile());
      return compiled.get(key) as Compiled;
    },
    openRunner: () => workers.openRunner(),
    isPractice: true,
    expectTests: () => workers.prepare(),
    // Limits go by the clock here, so tests must not have to share a core. One is left for the page.
    testsAtOnce: Math.max(1, Math.min(navigator.hardwareConcurrency - 2, MOST_TESTS_AT_ONCE)),
  };
}
