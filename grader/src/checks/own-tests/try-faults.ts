import { availableParallelism } from "node:os";
import type { Exercise } from "../../course/course.js";
import type { TextFiles } from "../../shared/files.js";
import type { Sandboxes } from "../behaviour/sandboxes.js";
import { type Bench, runTrial, type Setback, type Trial } from "./trial.js";

/** Setting a test aside can fail one that leant on it, and a runaway keeps the later ones from running. */
const ROUNDS = 5;
/** So that tests which only just fit on the right code cannot run out of time on a fault by luck. */
const TIME_ON_A_FAULT = 3;
const AT_ONCE = Math.min(availableParallelism(), 4);

export interface Findings {
  /** On the right code. These tests were set aside. */
  setbacks: Setback[];
  /** The last trial on the right code. */
  baseline: Trial;
  /** False if the tests that were left did not pass twice running. Then nothing counts as caught. */
  isSteady: boolean;
  /** The titles of the faults. */
  caught: Set<string>;
}

export async function tryFaults(all: Bench, exercise: Exercise, sandboxes: Sandboxes): Promise<Findings> {
  const setbacks: Setback[] = [];
  let bench = all;
  let baseline = await runTrial(bench, exercise.given, sandboxes);
  for (let round = 1; baseline.setbacks.length > 0; round++) {
    setbacks.push(...baseline.setbacks);
    const isNothingLeft =
      passedIn(baseline) === 0 && !baseline.setbacks.some(({ verdict }) => verdict.stopped);
    if (isNothingLeft) break;
    if (round === ROUNDS) return { setbacks, baseline, isSteady: false, caught: new Set() };
    bench = without(baseline.setbacks, bench);
    baseline = await runTrial(bench, exercise.given, sandboxes);
  }
  if (passedIn(baseline) === 0) return { setbacks, baseline, isSteady: true, caught: new Set() };

  const roomy = { ...bench, cpuMs: bench.cpuMs * TIME_ON_A_FAULT, runaways: [] };
  const hadStrays = hasStrays(baseline);
  const isRed = async (given: TextFiles): Promise<boolean> => {
    const trial = await runTrial(roomy, given, sandboxes);
    // Stock vitest fails a run for an error that no test was waiting for.
    return trial.setbacks.length > 0 || (!hadStrays && hasStrays(trial));
  };
  const titles = exercise.checks.map(({ title }) => title).filter((title) => exercise.faults.has(title));
  const versions = [exercise.given, ...titles.flatMap((title) => exercise.faults.get(title)?.given ?? [])];
  const [isFlaky, ...results] = await inTurns(versions, isRed);
  const caught = new Set(isFlaky ? [] : titles.filter((_, index) => results[index]));
  return { setbacks, baseline, isSteady: !isFlaky, caught };
}

export function passedIn({ suites }: Trial): number {
  return suites.flatMap(({ verdicts }) => [...verdicts.values()]).filter(({ passed }) => passed).length;
}

function hasStrays({ suites }: Trial): boolean {
  return suites.some(({ strays }) => strays.length > 0);
}

function without(setbacks: readonly Setback[], bench: Bench): Bench {
  const suites = new Map(bench.suites);
  for (const { path, test } of setbacks) {
    if (test) suites.set(path, [...(suites.get(path) ?? []), test.index]);
    else suites.delete(path);
  }
  const loops = setbacks.flatMap(({ verdict }) => (verdict.stopped === "loop" && verdict.lastLine) || []);
  return { ...bench, suites, runaways: [...bench.runaways, ...loops] };
}

async function inTurns<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  const lane = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  return results;
}
