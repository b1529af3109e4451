import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "../build/paths.js";
import { inLanes } from "../src/model/in-lanes.js";
import type { Results } from "../src/model/result.js";
import { type Agreement, compareVerdicts } from "./agreement.js";
import {
  ALL_EXERCISES,
  CORE_EXERCISES,
  writeClass,
  writeEndlessLoop,
  writeRightAnswers,
} from "./made-up-class.js";
import { type Measured, measureNode, TYPEGRADE } from "./measure.js";
import { asFast, asLong, memory, type Row, type Setup, time } from "./rows.js";
import { runStock, type StockRun, stockWorkspace } from "./stock.js";

const LARGE_CLASS_FACTOR = 10;
/** The class that answers every exercise is this much smaller. */
const WHOLE_COURSE_DIVISOR = 10;
const ENDLESS_LOOPS = 4;
const BARE_PROCESSES = 50;

/** The results go in a folder beside the class, so a second call marks only what has changed. */
async function grade(path: string, exercises: readonly string[], { jobs }: Setup): Promise<Measured> {
  const chosen = exercises.flatMap((each) => ["--exercise", each]);
  const args = [TYPEGRADE, "grade", path, ...chosen, "--jobs", String(jobs), "--out", `${path}-out`];
  const measured = await measureNode(args, ROOT, { memory: true });
  if (measured.code !== 0) throw new Error(`grade failed:\n${measured.stderr}`);
  return measured;
}

function resultsOf(path: string): Results["submissions"] {
  return (JSON.parse(readFileSync(join(`${path}-out`, "results.json"), "utf8")) as Results).submissions;
}

/** Fills the caches that `grade` has from a teacher's second run on. */
export async function warmUpGrade(setup: Setup): Promise<void> {
  const path = join(setup.folder, "warm-up");
  await writeClass(path, setup.jobs, ALL_EXERCISES);
  await grade(path, ALL_EXERCISES, setup);
}

/** Seconds for each item, when they are worked on `jobs` at a time. */
async function secondsEach<Item>(
  items: readonly Item[],
  jobs: number,
  work: (item: Item) => Promise<unknown>,
): Promise<number> {
  const start = performance.now();
  await inLanes(items, jobs, work);
  return (performance.now() - start) / 1000 / items.length;
}

async function markWithStock(
  submissions: readonly string[],
  exercises: readonly string[],
  { tools, jobs }: Setup,
): Promise<{ each: number; runs: Map<string, StockRun> }> {
  const workspaces = submissions.map(
    (path) => [basename(path), stockWorkspace(tools, path, exercises)] as const,
  );
  const runs = new Map<string, StockRun>();
  const each = await secondsEach(workspaces, jobs, async ([id, work]) =>
    runs.set(id, await runStock(work, exercises)),
  );
  return { each, runs };
}

/** Adds to `agreement` how the two sides' verdicts compare. The large class comes last, since it takes longest. */
export async function* classRows(setup: Setup, agreement: Agreement, isLarge: boolean): AsyncGenerator<Row> {
  const { folder, classSize, jobs } = setup;
  const path = join(folder, "class");
  const submissions = await writeClass(path, classSize, CORE_EXERCISES);
  const first = await grade(path, CORE_EXERCISES, setup);
  const each = first.seconds / classSize;
  const stock = await markWithStock(submissions.slice(0, setup.stockSample), CORE_EXERCISES, setup);
  for (const { id, exercises } of resultsOf(path)) {
    const run = stock.runs.get(id);
    if (run) compareVerdicts(run, exercises, agreement);
  }
  yield asFast(`a class of ${classSize}, for each submission`, each, ["stock", stock.each]);

  const bare = submissions.slice(0, BARE_PROCESSES);
  const floor = await secondsEach(bare, jobs, (cwd) => measureNode(["--eval", "0"], cwd));
  yield asFast("the floor: one bare Node process for each student", floor, ["stock", stock.each]);

  const firstRun: [string, number] = ["first run", first.seconds];
  const again = await grade(path, CORE_EXERCISES, setup);
  yield asFast("the class again, unchanged", again.seconds, firstRun);

  await writeClass(path, classSize, CORE_EXERCISES.slice(0, 1), "second try");
  const oneChanged = await grade(path, CORE_EXERCISES, setup);
  yield asLong("the class again, with one of five exercises changed for all", oneChanged.seconds, firstRun);

  const loops = await addEndlessLoops(path, submissions, setup);
  const added = loops.seconds - again.seconds;
  yield ["an answer with an endless loop adds", time(added / loops.count), "stock never ends", ""];
  const withLoops = (first.seconds + added) / classSize;
  const name = `the class with ${loops.count} of those, for each submission`;
  yield asFast(name, withLoops, ["stock, without them", stock.each]);

  if (isLarge) yield* largeClassRows(first, setup);
}

/** Changes one answer each of the first few students, and marks those. */
async function addEndlessLoops(
  path: string,
  submissions: readonly string[],
  setup: Setup,
): Promise<{ count: number; seconds: number }> {
  const looping = submissions.slice(0, ENDLESS_LOOPS);
  for (const [index, submission] of looping.entries())
    writeEndlessLoop(submission, CORE_EXERCISES[index] as string);
  const { seconds } = await grade(path, CORE_EXERCISES, setup);
  for (const { id, exercises } of resultsOf(path).slice(0, looping.length)) {
    const hasTimedOut = exercises.some(({ checks }) => checks.some(({ status }) => status === "timeout"));
    if (!hasTimedOut) throw new Error(`No test reached the endless loop of ${id}.`);
  }
  return { count: looping.length, seconds };
}

async function* largeClassRows(small: Measured, setup: Setup): AsyncGenerator<Row> {
  const { folder, classSize } = setup;
  const [path, size] = [join(folder, "large"), classSize * LARGE_CLASS_FACTOR];
  await writeClass(path, size, CORE_EXERCISES);
  const large = await grade(path, CORE_EXERCISES, setup);
  const other = `of ${classSize}`;
  yield asLong(`a class of ${size}, for each submission`, large.seconds / size, [
    other,
    small.seconds / classSize,
  ]);
  yield [`a class of ${size}, peak memory`, memory(large), `${other}: ${memory(small)}`, ""];
}

export async function* wholeCourseRows(setup: Setup): AsyncGenerator<Row> {
  const path = join(setup.folder, "whole-course");
  const size = Math.ceil(setup.classSize / WHOLE_COURSE_DIVISOR);
  const submissions = await writeClass(path, size, ALL_EXERCISES);
  const { seconds } = await grade(path, ALL_EXERCISES, setup);
  const stock = await markWithStock(submissions.slice(0, setup.jobs), ALL_EXERCISES, setup);
  const name = `all ${ALL_EXERCISES.length} exercises, a class of ${size}, for each submission`;
  yield asFast(name, seconds / size, ["stock", stock.each]);
}

export async function* memoryRows(setup: Setup): AsyncGenerator<Row> {
  const path = join(setup.folder, "solutions");
  writeRightAnswers(path, ALL_EXERCISES);
  const measured = await grade(path, ALL_EXERCISES, setup);
  yield [`one submission, all ${ALL_EXERCISES.length} exercises, peak memory`, memory(measured), "", ""];
}
