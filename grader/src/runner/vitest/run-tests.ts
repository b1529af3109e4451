import {
  type File,
  getHooks,
  type Suite,
  startTests,
  type Task,
  type Test,
  type VitestRunner,
} from "@vitest/runner";
import { getTests } from "@vitest/runner/utils";
import { clearAllMocks, resetAllMocks, restoreAllMocks } from "@vitest/spy";
import { LIMITS } from "../../model/runner-protocol.js";
import { settle } from "../clock.js";
import { areFaultsSecret } from "../fault-secrecy.js";
import { finishStep, waitingAtMost } from "../limits.js";
import { loadSuite } from "../load-suite.js";
import { platform } from "../platform.js";
import { step } from "../step.js";
import type { TestFile } from "../test-file.js";
import { verdictOn } from "../verdicts.js";
import { Vitest } from "./api.js";
import { assertionsMade, checkAssertionCount, expect, startCountingAssertions } from "./expect.js";
import { resetSnapshots, restartSnapshotCount } from "./snapshots.js";

const CONFIG: VitestRunner["config"] = {
  root: "/",
  name: undefined,
  setupFiles: [],
  passWithNoTests: true,
  testNamePattern: undefined,
  allowOnly: true,
  sequence: { seed: 0, hooks: "stack", setupFiles: "list" },
  chaiConfig: undefined,
  maxConcurrency: 1,
  // So that a timeout which a test or hook has been given can be told from the usual one.
  testTimeout: 0,
  hookTimeout: 0,
  retry: 0,
  includeTaskLocation: false,
  tags: [],
  tagsFilter: undefined,
  strictTags: false,
};

const BETWEEN_TESTS = { clear: clearAllMocks, reset: resetAllMocks, restore: restoreAllMocks };

type Work = (...values: unknown[]) => unknown;
type OnOverdue = (values: unknown[], error: Error) => void;

/** vitest's own goes by the wall clock, so build/patches.ts has it call this one. */
function timeoutsOf(testWaitMs: number = LIMITS.testWaitMs) {
  return (work: Work, ownMs: number, isHook: boolean, onOverdue?: OnOverdue): Work => {
    const usualMs = isHook ? LIMITS.hookWaitMs : testWaitMs;
    const waitMs = ownMs > 0 && Number.isFinite(ownMs) ? ownMs : usualMs;
    return (...values) =>
      waitingAtMost(
        waitMs,
        () => work(...values),
        (error) => onOverdue?.(values, error),
      );
  };
}

/** Runs one test file with vitest's own runner, and sends each test's verdict as soon as it is known. */
export async function runVitest(file: TestFile): Promise<void> {
  const { job, suite, setup, verdicts } = file;
  const config = { ...CONFIG };
  const { loader } = new Vitest(file, config);
  resetSnapshots(suite.path, file.data);
  /** The tests that are to run in this process, with their numbers. */
  const numbers = new Map<Task, number>();
  const waiting = new Set<Task>();
  const numbersIn = (group: Suite): number[] => getTests(group).flatMap((test) => numbers.get(test) ?? []);

  /** The hooks that come next are those of a group that has just had its last test, or of the next test. */
  function beginHooksAfter({ suite: group, file: top }: Task): void {
    const parent = group ?? top;
    const isClosing =
      getHooks(parent).afterAll.length > 0 && !getTests(parent).some((test) => waiting.has(test));
    const [next] = waiting;
    if (isClosing) file.begin("after", numbersIn(parent));
    else file.begin("before", next ? [numbers.get(next) as number] : []);
  }

  async function report(test: Test): Promise<void> {
    if (!waiting.delete(test)) return;
    await settle();
    const { isNearLimit } = finishStep();
    const { state, errors } = test.result ?? {};
    const isSkipped = hasSkippedItself(test);
    const verdict = verdictOn(state === "pass" || isSkipped, errors);
    verdicts.send(numbers.get(test) as number, {
      ...verdict,
      isNearLimit,
      isSkipped,
      assertions: assertionsMade(),
    });
    beginHooksAfter(test);
  }

  /** vitest does not say when a test has skipped itself. */
  async function reportSkipped(): Promise<void> {
    const [first] = waiting;
    if (first && hasSkippedItself(first)) await report(first as Test);
  }

  function onCollected([top]: File[]): void {
    const { isNearLimit } = finishStep();
    if (!top || top.result?.state === "fail" || step.stopped) {
      platform.send({ kind: "load-failed", verdict: verdictOn(false, top?.result?.errors) });
      if (top) top.mode = "skip";
      return;
    }
    const skipped = getTests(top).filter(({ mode }) => mode === "skip");
    if (setup.runSkipped) unskip(top);
    for (const test of getTests(top)) if (file.isLeftOut(titlesOf(test))) test.mode = "skip";
    const tests = getTests(top).filter(({ mode }) => mode === "run");
    const { usedAnswer } = step;
    platform.send({
      kind: "collected",
      tests: tests.map(titlesOf),
      skipped: skipped.map(titlesOf),
      usedAnswer,
      isNearLimit,
    });
    for (const [number, test] of tests.entries()) {
      if (file.isWanted(number)) {
        numbers.set(test, number);
        waiting.add(test);
      } else test.mode = "skip";
    }
    skipEmptyGroups(top);
    file.begin("before", [...numbers.values()].slice(0, 1));
  }

  async function onAfterRunSuite(group: Suite): Promise<void> {
    await reportSkipped();
    if (numbersIn(group).length === 0) return;
    if (step.kind === "after") await settle();
    const errors = group.result?.errors ?? [];
    if (errors.length > 0 || step.stopped) {
      const verdict = verdictOn(false, errors);
      // Tests that never ran, because a beforeAll hook failed.
      const unrun = getTests(group).filter((test) => waiting.delete(test));
      for (const test of unrun) verdicts.send(numbers.get(test) as number, verdict);
      if (unrun.length === 0) verdicts.failAfterAll(numbersIn(group), verdict);
    }
    if (group !== group.file) beginHooksAfter(group);
  }

  const runner = {
    config,
    withTimeout: timeoutsOf(job.testWaitMs ?? setup.timeoutMs),
    importFile: () => waitingAtMost(LIMITS.loadWaitMs, () => loadSuite(file, loader)),
    extendTaskContext: (context: Test["context"]) => Object.assign(context, { expect }),
    onCollected,
    onBeforeRunTask: reportSkipped,
    onBeforeTryTask(test: Test) {
      file.begin("test", [numbers.get(test) as number], areFaultsSecret ? 0 : test.timeout);
      startCountingAssertions();
      restartSnapshotCount();
      if (setup.mocksBetweenTests) BETWEEN_TESTS[setup.mocksBetweenTests]();
    },
    onAfterTryTask: checkAssertionCount,
    onAfterRunTask: report,
    onAfterRunSuite,
  };
  await startTests([`/${suite.path}`], runner as VitestRunner);
  restoreAllMocks();
}

function hasSkippedItself({ result }: Task): boolean {
  return result !== undefined && "pending" in result;
}

function unskip(task: Task): void {
  if (task.mode === "skip") task.mode = "run";
  if (task.type === "suite") for (const inner of task.tasks) unskip(inner);
}

/** Their hooks would otherwise run for nothing, and run away again if they did before. */
function skipEmptyGroups(group: Suite): void {
  if (!getTests(group).some(({ mode }) => mode === "run")) group.mode = "skip";
  for (const task of group.tasks) if (task.type === "suite") skipEmptyGroups(task);
}

function titlesOf(task: Task): string[] {
  return task.suite ? [...titlesOf(task.suite), task.name] : [task.name];
}
