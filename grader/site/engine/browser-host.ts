import type { Host, Runner } from "../../src/engine/host.js";
import { runTsd } from "./compiler.cjs";
import { RunnerWorker } from "./runner-worker.js";

const MOST_TESTS_AT_ONCE = 3;

export function browserHost(texts: Record<string, string>): Host {
  const compiled = new Map<string, unknown>();
  let spare: RunnerWorker | undefined;

  function takeWorker(): RunnerWorker {
    const taken = spare?.isGone === false ? spare : new RunnerWorker();
    spare = undefined;
    return taken;
  }

  function openRunner(): Runner {
    let current: RunnerWorker | undefined;
    const close = (): void => {
      current?.close();
      current = undefined;
    };
    const run: Runner["run"] = async (...job) => {
      current ??= takeWorker();
      const worker = current;
      try {
        return await worker.run(...job);
      } finally {
        if (worker.isGone) {
          current = undefined;
          // It is in the same process, which may have gone down.
          spare?.close();
        }
      }
    };
    return { run, close };
  }

  return {
    readDeclarations: (name) => texts[name] as string,
    readLibrary: (name) => texts[`${name}.txt`] as string,
    runTsd,
    // A worker cannot stop its own code. The limit on types still holds, and the page ends a worker that is stuck.
    runTimed: (work) => ({ result: work() }),
    compiledOnce<Compiled>(inputs: unknown, compile: () => Compiled): Compiled {
      const key = JSON.stringify(inputs, (_key, each) => (each instanceof Map ? [...each] : each));
      if (!compiled.has(key)) compiled.set(key, compile());
      return compiled.get(key) as Compiled;
    },
    openRunner,
    isPractice: true,
    expectTests() {
      if (!spare || spare.isGone) spare = new RunnerWorker();
    },
    // Limits go by the clock here, so tests must not have to share a core. One is left for the page.
    testsAtOnce: Math.max(1, Math.min(navigator.hardwareConcurrency - 2, MOST_TESTS_AT_ONCE)),
  };
}
