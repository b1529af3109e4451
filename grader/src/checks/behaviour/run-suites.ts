import type { Frame, JobExercise, Message, TestError, Verdict } from "../../sandbox/protocol.js";
import type { Sandboxes } from "./sandboxes.js";

/** The process stops most runaways itself; from outside it gets this much longer first. */
const OUTSIDE_MARGIN = 1.5;
const SOONER_AFTER_A_KILL = 6;
const STRAYS_KEPT = 3;

/** One test file, and what has been heard of it so far. */
export interface SuiteRun {
  exercise: number;
  path: string;
  cpuMs: number;
  /** Each test's `describe` titles and its own. Absent if the file did not load. */
  tests?: string[][];
  verdicts: Map<number, Verdict>;
  loadFailure?: Verdict;
  strays: TestError[];
}

/** Fills in the runs. Whenever a test takes its process down, a new one goes on from the next test. */
export async function runSuites(
  exercises: JobExercise[],
  runs: readonly SuiteRun[],
  seed: number,
  sandboxes: Sandboxes,
): Promise<void> {
  const waiting = [...runs];
  const runaways = exercises.map((): Frame[] => []);
  const killed = new Set<number>();

  while (waiting[0]) {
    let isLoaded = false;
    let hasStarted = false;
    let lastWords: Verdict | undefined;

    const onMessage = (message: Message): void => {
      const run = waiting[0];
      hasStarted = true;
      if (!run) return;
      if (message.kind === "stopped") lastWords = message.verdict;
      else record(run, message);
      if (message.kind === "collected") isLoaded = true;
      if (message.kind === "suite-done") {
        isLoaded = false;
        waiting.shift();
      }
    };
    const cpuMs = (): number => {
      const run = waiting[0] ?? (runs[0] as SuiteRun);
      return (run.cpuMs * OUTSIDE_MARGIN) / (killed.has(run.exercise) ? SOONER_AFTER_A_KILL : 1);
    };
    const suites = waiting.map(({ exercise, path, cpuMs, verdicts }) => ({
      ...{ exercise, path, cpuMs },
      skip: [...verdicts.keys()],
      runaways: runaways[exercise] ?? [],
    }));
    const ending = await sandboxes.take().run({ seed, exercises, suites }, onMessage, cpuMs);

    const run = waiting[0];
    if (!run) return;
    if (!hasStarted) throw new Error(`The test runner did not start.\n${ending.log}`);
    const verdict = lastWords ?? { passed: false, stopped: ending.reason, used: [], missing: [], output: "" };
    if (!lastWords) killed.add(run.exercise);
    if (verdict.lastLine) runaways[run.exercise]?.push(verdict.lastLine);
    if (blame(run, verdict, isLoaded)) waiting.shift();
  }
}

function record(run: SuiteRun, message: Message): void {
  if (message.kind === "collected") run.tests = message.tests;
  else if (message.kind === "verdict") run.verdicts.set(message.test, message.verdict);
  else if (message.kind === "load-failed") run.loadFailure = message.verdict;
  else if (message.kind === "stray" && run.strays.length < STRAYS_KEPT) run.strays.push(message.error);
}

/** Gives the verdict to whatever was running, and says whether that finishes the file. */
function blame(run: SuiteRun, verdict: Verdict, isLoaded: boolean): boolean {
  if (!isLoaded || !run.tests) {
    run.loadFailure = verdict;
    return true;
  }
  const current = run.tests.findIndex((_titles, index) => !run.verdicts.has(index));
  if (current >= 0) run.verdicts.set(current, verdict);
  return run.verdicts.size === run.tests.length;
}
