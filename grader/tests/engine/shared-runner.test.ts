import { expect, test } from "vitest";
import { runSuites } from "../../src/engine/behaviour/run-suites.js";
import { newSuiteRun } from "../../src/engine/behaviour/suite-run.js";
import { connectHost, withRunner } from "../../src/engine/host.js";

// When a real process gives its memory back is up to V8, so this one is made up: it has room for one job.
function cramped() {
  let jobs = 0;
  return {
    async run(_job, tell) {
      tell({ kind: "collected", tests: [["fits"]], skipped: [] });
      if (++jobs === 2) {
        jobs = 0;
        return { limit: "memory" };
      }
      tell({ kind: "verdict", test: 0, verdict: { passed: true } });
      return undefined;
    },
    close: () => undefined,
  };
}
connectHost({ openRunner: cramped } as never);

async function passesIn(runner) {
  const run = newSuiteRun({ exercise: 0, path: "a.test.ts", cpuMs: 1000 });
  await runSuites(runner, { seed: 0, exercises: [] }, [run]);
  return run.verdicts.get(0)?.passed;
}

test("a mend's first test is not blamed for the memory that the answer's own run has left", async () => {
  expect(await withRunner(async (runner) => [await passesIn(runner), await passesIn(runner)])).toEqual([
    true,
    true,
  ]);
});

test("tests that outlive their marking start no process", async () => {
  const runner = await withRunner(async (lent) => lent);
  await expect(passesIn(runner)).rejects.toThrow("no longer open");
});
