import {
  type Ending,
  type Job,
  type Message,
  type Running,
  tracedCpuMs,
  type Verdict,
} from "../../model/runner-protocol.js";
import { runnerEnded } from "../../wording/machine.js";
import type { Runner } from "../host.js";
import { type SuiteRun, wantedTests } from "./suite-run.js";

const STRAYS_KEPT = 3;
const CPU_MS_TO_START = 30_000;
/** The runner's own work, such as freezing a module, must never be taken for a runaway. */
const CPU_MS_FOR_THE_RUNNER = 400;

export type Work = Omit<Job, "suites">;

/** What was going on when a limit ended the runner. */
export interface Interruption {
  run: SuiteRun;
  verdict: Verdict;
  /** The tests that were running. None if the file was closing, and nothing if it had not loaded. */
  tests: readonly number[] | undefined;
  leftover: Running["leftover"];
  /** False if other tests had run in the same process. */
  isFirst: boolean;
}

/**
 * Runs the files in order and fills in their runs, until they are done or one of them ends the runner.
 * Throws if it ends twice for no reason of theirs, since that says nothing of the answer.
 */
export async function runOnce(
  runner: Runner,
  work: Work,
  runs: readonly SuiteRun[],
): Promise<Interruption | undefined> {
  for (let tries = 1; ; tries++) {
    const progress = new Progress(work, runs, !runner.hasRun);
    const job = { ...work, suites: runs.map(({ suite }) => suite) };
    const ending = await runner.run(
      job,
      (message) => progress.hear(message),
      () => progress.cpuMsAllowed(),
    );
    if (!ending) return undefined;
    if ("limit" in ending) return progress.interruption(ending);
    if (tries === 2) throw new Error(runnerEnded(ending.fault));
  }
}

/** Follows what the runner says during one job. */
class Progress {
  #hasStarted = false;
  #suitesDone = 0;
  #isLoaded = false;
  /** The current file's tests that have had a verdict in this job. */
  readonly #heard = new Set<number>();
  #running: Running = {};
  #stoppedVerdict: Verdict | undefined;

  constructor(
    private readonly work: Work,
    private readonly runs: readonly SuiteRun[],
    private readonly isFirstJob: boolean,
  ) {}

  hear(message: Message): void {
    this.#hasStarted = true;
    const run = this.runs[this.#suitesDone];
    if (!run) return;
    switch (message.kind) {
      case "collected":
        run.tests = message.tests;
        run.skipped = message.skipped;
        run.usedAnswer = message.usedAnswer;
        run.isLoadNearLimit = message.isNearLimit;
        this.#isLoaded = true;
        break;
      case "load-failed":
        run.loadFailure = message.verdict;
        break;
      case "verdict":
        run.verdicts.set(message.test, message.verdict);
        this.#heard.add(message.test);
        break;
      case "stray":
        if (run.strays.length < STRAYS_KEPT) run.strays.push(message.error);
        break;
      case "script-error":
        run.scriptError ??= message.error;
        break;
      case "stopped":
        this.#stoppedVerdict = message.verdict;
        this.#running = message;
        break;
      case "running":
        this.#running = message;
        break;
      case "suite-done":
        this.#suitesDone += 1;
        this.#isLoaded = false;
        this.#heard.clear();
    }
  }

  cpuMsAllowed(): number {
    const suite = this.runs[this.#suitesDone]?.suite;
    if (!suite || !this.#hasStarted) return CPU_MS_TO_START;
    const usualMs = this.work.isTraced ? tracedCpuMs(suite.cpuMs) : suite.cpuMs;
    return (this.#running.cpuMs ?? usualMs) + CPU_MS_FOR_THE_RUNNER;
  }

  interruption({ limit }: Extract<Ending, { limit: unknown }>): Interruption | undefined {
    const run = this.runs[this.#suitesDone];
    if (!run) return undefined;
    const { tests, leftover, place } = this.#running;
    const unheard = { passed: false, stopped: limit, place, used: [], missing: [], output: "" };
    const next = wantedTests(run)
      .filter((test) => !this.#heard.has(test))
      .slice(0, 1);
    return {
      run,
      verdict: this.#stoppedVerdict ?? unheard,
      tests: this.#isLoaded ? (tests ?? next) : undefined,
      leftover,
      isFirst: this.isFirstJob && this.#suitesDone === 0 && this.#heard.size === 0,
    };
  }
}
