import type {
  JobExercise,
  JobSettings,
  JobSuite,
  Place,
  TestError,
  Verdict,
} from "../../model/runner-protocol.js";
import type { Runner } from "../host.js";
import { jobExercise, type Program } from "./program.js";
import type { Interruption } from "./run-once.js";
import { runSuites } from "./run-suites.js";
import { failWithTheirChecks, newSuiteRun, type SuiteRun } from "./suite-run.js";
import { transpileTraced } from "./transpile.js";

// Verdicts come from the code as it was written. Tests that failed are run a second time, on code that
// reports its progress, to find the line to show.

const NOT_NEEDED: JobExercise = { entry: "", modules: {}, data: {} };

export class Tracing {
  readonly #explained = new WeakSet<Verdict>();
  readonly #traced = new Map<number, JobExercise>();

  /** `programs` are in the order of the job's exercises. */
  constructor(
    private readonly runner: Runner,
    private readonly settings: JobSettings,
    private readonly programs: readonly Program[],
  ) {}

  /** Adds to the verdict where the code was, and whether it was getting anywhere. */
  async explainRunaway({ run, verdict, tests, leftover }: Interruption): Promise<void> {
    this.#explained.add(verdict);
    if (verdict.error || verdict.stopped === "crash") return;
    // A timer that was left behind needs the test that left it.
    const [again] = await this.#run([
      leftover ? run.suite : { ...run.suite, skip: [], only: [...(tests ?? [])] },
    ]);
    const verdicts = again ? [again.loadFailure, again.leftoverRunaway, ...again.verdicts.values()] : [];
    addFindings(
      verdict,
      verdicts.find((each) => each?.stopped),
    );
  }

  /**
   * One endless loop often lies on the way of every test. Waiting out the limit for each would add up to
   * minutes, so those that are seen to be stuck in that same loop fail at once. No other test loses any time.
   */
  async failThoseStuckAt(loop: Place, runs: readonly SuiteRun[]): Promise<void> {
    const unheard = runs.map(({ suite, verdicts }) => ({
      ...suite,
      skip: [...suite.skip, ...verdicts.keys()],
    }));
    for (const [index, again] of (await this.#run(unheard)).entries()) {
      const run = runs[index] as SuiteRun;
      run.tests ??= again.tests;
      for (const [test, verdict] of again.verdicts) {
        const isStuck =
          verdict.pace === "endless" && verdict.place?.file === loop.file && verdict.place.line === loop.line;
        if (isStuck) failWithTheirChecks(run, [test], verdict);
      }
    }
  }

  /** Finds a line for the first failure of each check, where its error has none. */
  async explainFailures(runs: readonly SuiteRun[]): Promise<void> {
    const wanted = runs
      .map((run) => ({ run, only: this.#unexplained(run) }))
      .filter(({ only }) => only.length > 0);
    const reruns = await this.#run(wanted.map(({ run, only }) => ({ ...run.suite, skip: [], only })));
    for (const [index, { run, only }] of wanted.entries()) {
      for (const test of only) {
        const verdict = run.verdicts.get(test) as Verdict;
        const again = reruns[index]?.verdicts.get(test);
        if (again && failsAlike(verdict, again)) addFindings(verdict, again);
      }
    }
  }

  #unexplained({ suite, tests = [], verdicts, ownerOf }: SuiteRun): number[] {
    const { modules } = this.programs[suite.exercise] as Program;
    const hasOwnLine = (error: TestError | undefined): boolean =>
      error?.frames.some(({ file }) => modules.get(file)?.trusted === false && !modules.get(file)?.given) ??
      false;
    const failedChecks = new Set<unknown>();
    return [...tests.keys()].filter((test) => {
      const verdict = verdicts.get(test);
      const owner = ownerOf(tests[test] ?? []);
      if (!verdict || verdict.passed || failedChecks.has(owner)) return false;
      failedChecks.add(owner);
      const hasPlace = verdict.place !== undefined || this.#explained.has(verdict);
      return (
        !hasPlace && verdict.missing.length === 0 && !hasOwnLine(verdict.error) && !hasOwnLine(verdict.thrown)
      );
    });
  }

  async #run(suites: readonly JobSuite[]): Promise<SuiteRun[]> {
    const runs = suites.map((suite) => newSuiteRun(suite));
    const exercises = this.programs.map((_program, index) =>
      suites.some(({ exercise }) => exercise === index) ? this.#tracedExercise(index) : NOT_NEEDED,
    );
    await runSuites(this.runner, { ...this.settings, isTraced: true, exercises }, runs);
    return runs;
  }

  #tracedExercise(index: number): JobExercise {
    const program = this.programs[index] as Program;
    const traced =
      this.#traced.get(index) ??
      jobExercise(program, (module) => (module.trusted || module.given ? module : transpileTraced(module)));
    this.#traced.set(index, traced);
    return traced;
  }
}

/** Alone, or slowed down, a test can fail in another way. Its line would then mislead. */
function failsAlike(first: Verdict, second: Verdict): boolean {
  const lineOf = ({ error }: Verdict): string => JSON.stringify(error?.frames[0]);
  return !second.passed && first.stopped === second.stopped && lineOf(first) === lineOf(second);
}

function addFindings(verdict: Verdict, traced: Verdict | undefined): void {
  verdict.place = traced?.place;
  verdict.pace ??= traced?.pace;
  // A process that was ended from outside could not say these.
  verdict.output ||= traced?.output ?? "";
  if (verdict.used.length === 0) verdict.used = traced?.used ?? [];
  // A loop that fills the memory can run out of time first.
  if (traced?.stopped === "memory") verdict.stopped = "memory";
}
