import type { JobSuite, TestError, Verdict } from "../../model/runner-protocol.js";

/** One test file, and what has been heard of it so far. */
export interface SuiteRun {
  /** What the next process is asked to run. It changes as tests run away. */
  readonly suite: JobSuite;
  /** Tests that give the same here count for one check. */
  ownerOf(titles: readonly string[]): unknown;
  /** Each test's `describe` titles and its own. Absent if the file did not load. */
  tests?: string[][];
  skipped?: string[][];
  /** Whether the file used the answer as it loaded. Its titles may then depend on the answer. */
  usedAnswer?: boolean;
  isLoadNearLimit?: boolean;
  verdicts: Map<number, Verdict>;
  loadFailure?: Verdict;
  /** Errors that nothing was waiting for, and that are no test's. */
  strays: TestError[];
  /** The first error that a classic script threw as it loaded. */
  scriptError?: TestError;
  /** The last runaway in a timer that the running test had not set. */
  leftoverRunaway?: Verdict;
}

export function newSuiteRun(
  suite: Pick<JobSuite, "exercise" | "path" | "cpuMs"> & Partial<JobSuite>,
  ownerOf: SuiteRun["ownerOf"] = (titles) => titles,
): SuiteRun {
  const { skip = [], muted = [] } = suite;
  return {
    suite: { ...suite, skip: [...skip], muted: [...muted] },
    ownerOf,
    verdicts: new Map(),
    strays: [],
  };
}

/** The tests that the next process would run, in order. */
export function wantedTests({ tests = [], suite: { skip, only } }: SuiteRun): number[] {
  return [...tests.keys()].filter((test) => !skip.includes(test) && (only?.includes(test) ?? true));
}

/** Fails these tests. Their checks are lost, so those checks' other tests need not run away one by one. */
export function failWithTheirChecks(run: SuiteRun, failed: readonly number[], verdict: Verdict): void {
  const tests = run.tests ?? [];
  const owners = new Set(failed.map((test) => run.ownerOf(tests[test] ?? [])));
  for (const [test, titles] of tests.entries()) {
    if (!owners.has(run.ownerOf(titles))) continue;
    run.suite.skip.push(test);
    const earlier = run.verdicts.get(test);
    if (!earlier || (earlier.passed && failed.includes(test))) run.verdicts.set(test, verdict);
  }
}
