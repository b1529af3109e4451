import { type File, type Suite, startTests, type Task, type Test, type VitestRunner } from "@vitest/runner";
import { getTests } from "@vitest/runner/utils";
import { restoreAllMocks } from "@vitest/spy";
import { type Job, type JobExercise, type JobSuite, LIMITS, type Verdict } from "../model/runner-protocol.js";
import { send } from "./channel.js";
import { clearTimers, settle } from "./clock.js";
import { describeError } from "./errors.js";
import { isBlind } from "./fault-secrecy.js";
import { beginStep } from "./limits.js";
import { createModuleSystem } from "./modules.js";
import { resetNodeSettings } from "./node/modules.js";
import { enterFreshFolder } from "./node/scratch.js";
import { trace } from "./trace.js";
import { assertionsMade, checkAssertionCount, expect, startCountingAssertions } from "./vitest-api.js";

const CONFIG: VitestRunner["config"] = {
  root: "/",
  name: undefined,
  setupFiles: [],
  passWithNoTests: true,
  testNamePattern: undefined,
  allowOnly: false,
  sequence: { seed: 0, hooks: "stack", setupFiles: "list" },
  chaiConfig: undefined,
  maxConcurrency: 1,
  // vitest's own timeouts go by the wall clock; see watch.ts.
  testTimeout: 0,
  hookTimeout: 0,
  retry: 0,
  includeTaskLocation: false,
  tags: [],
  tagsFilter: undefined,
  strictTags: false,
};

/** One test file, with fresh modules, globals and folder, as stock vitest gives it. */
export async function runSuite(job: Job, suite: JobSuite): Promise<void> {
  enterFreshFolder();
  resetNodeSettings();
  const load = createModuleSystem(job.exercises[suite.exercise] as JobExercise, job.seed);
  beginStep(suite, "load", LIMITS.loadWaitMs);
  const waiting = new Map<Task, number>();

  async function report(test: Task, errors: readonly unknown[] | undefined): Promise<void> {
    const index = waiting.get(test);
    if (index === undefined) return;
    waiting.delete(test);
    await settle();
    // A student's test may skip itself as it runs, which is no failure.
    const passed =
      test.result?.state === "pass" || (isBlind && test.result?.state === "skip" && !errors?.length);
    const verdict = { ...verdictOf(passed, errors), assertions: assertionsMade() };
    send({ kind: "verdict", test: index, verdict });
    // For the hooks that run before the next test.
    beginStep(suite, "test", LIMITS.testWaitMs);
  }

  await startTests([`/${suite.path}`], {
    config: { ...CONFIG, allowOnly: isBlind },
    importFile: () => load(suite.path).then(settle),
    extendTaskContext: (context) => Object.assign(context, { expect }),
    onCollected([file]: File[]) {
      if (!file || file.result?.state === "fail") {
        return send({ kind: "load-failed", verdict: verdictOf(false, file?.result?.errors) });
      }
      const tests = getTests(file).filter(({ mode }) => mode === "run");
      const skipped = getTests(file).filter(({ mode }) => mode === "skip");
      send({ kind: "collected", tests: tests.map(titlesOf), skipped: skipped.map(titlesOf) });
      for (const [index, test] of tests.entries()) {
        if (suite.skip.includes(index)) test.mode = "skip";
        else waiting.set(test, index);
      }
    },
    onBeforeTryTask(test: Test) {
      beginStep(suite, "test", Math.max(LIMITS.testWaitMs, test.timeout));
      startCountingAssertions();
    },
    onAfterTryTask: checkAssertionCount,
    onAfterRunTask: (test: Test) => report(test, test.result?.errors),
    // Tests that never ran, because a beforeAll hook failed.
    async onAfterRunSuite(group: Suite) {
      const [error] = group.result?.errors ?? [];
      // An afterAll hook has failed, and the tests have had their verdicts.
      if (isBlind && error && !getTests(group).some((test) => waiting.has(test)))
        send({ kind: "stray", error: describeError(error) });
      for (const test of getTests(group)) await report(test, group.result?.errors);
    },
  });

  await settle();
  clearTimers();
  restoreAllMocks();
  send({ kind: "suite-done" });
}

function verdictOf(passed: boolean, errors: readonly unknown[] | undefined): Verdict {
  const thrown = errors?.length ? (trace.refused ?? describeError(errors[0])) : undefined;
  const error = trace.forbidden ?? thrown;
  return trace.verdict({ passed: passed && !trace.forbidden && trace.missing.size === 0, error });
}

function titlesOf(task: Task): string[] {
  return task.suite ? [...titlesOf(task.suite), task.name] : [task.name];
}
