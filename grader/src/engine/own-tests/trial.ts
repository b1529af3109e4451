import type { Frame, Verdict } from "../../model/runner-protocol.js";
import type { TextFiles } from "../../model/text-files.js";
import { Attempt } from "../behaviour/attempt.js";
import { silenceAllowed } from "../behaviour/run-suites.js";
import type { SuiteRun } from "../behaviour/suite-run.js";
import type { Compiled } from "../behaviour/transpile.js";
import { host } from "../host.js";
import { compileVeiled } from "./hide-given-source.js";

/** The student's side of a trial. It is the same for the right code and for every fault. */
export interface TestSetup {
  entry: string;
  modules: ReadonlyMap<string, Compiled>;
  /** The test files, each with its tests that are set aside. */
  suites: ReadonlyMap<string, readonly number[]>;
  /** For all the tests together. */
  cpuMs: number;
  runaways: readonly Frame[];
}

/** A test that failed or, with no `test`, a file that did not load. */
export interface FailedTest {
  path: string;
  test?: { index: number; titles: readonly string[] };
  verdict: Verdict;
}

export interface Trial {
  suites: SuiteRun[];
  failedTests: FailedTest[];
}

/**
 * Runs the student's tests on one version of the given files. Each trial has a process of its own, since
 * tests can leave marks on vitest itself. It ends at the first runaway.
 */
export async function runTrial(setup: TestSetup, given: TextFiles): Promise<Trial> {
  const { entry, cpuMs, runaways } = setup;
  const versions = [...given].map(([path, text]) => [path, compileVeiled(path, text)] as const);
  const modules = Object.fromEntries(
    [...setup.modules, ...versions].map(([path, { code, given }]) => [path, { code, given, trusted: false }]),
  );
  const suites = [...setup.suites.keys()].map(
    (path): SuiteRun => ({
      exercise: 0,
      path,
      cpuMs,
      ownerOf: () => undefined,
      verdicts: new Map(),
      strays: [],
    }),
  );
  const waiting = [...suites];
  const attempt = new Attempt(waiting);
  const ending = await host().runTests(
    {
      seed: 0,
      blindTo: [...given.keys()],
      exercises: [{ entry, modules }],
      suites: [...setup.suites].map(([path, skip]) => ({
        exercise: 0,
        path,
        cpuMs,
        skip: [...skip],
        runaways: [...runaways],
        muted: [],
      })),
    },
    (message) => attempt.hear(message),
    () => silenceAllowed(attempt, suites[0], []),
  );
  const lastVerdict = attempt.lastVerdict(ending);

  const [cutShort] = waiting;
  if (cutShort) {
    const skip = setup.suites.get(cutShort.path) ?? [];
    const running = [...(cutShort.tests ?? []).keys()].find(
      (index) => !cutShort.verdicts.has(index) && !skip.includes(index),
    );
    if (running === undefined) cutShort.loadFailure = lastVerdict;
    else cutShort.verdicts.set(running, lastVerdict);
  }
  return { suites, failedTests: suites.flatMap(failedTestsIn) };
}

function failedTestsIn({ path, tests = [], verdicts, loadFailure }: SuiteRun): FailedTest[] {
  if (loadFailure) return [{ path, verdict: loadFailure }];
  return [...verdicts]
    .filter(([, { passed }]) => !passed)
    .map(([index, verdict]) => ({ path, test: { index, titles: tests[index] ?? [] }, verdict }));
}
