import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "../build/paths.js";
import { ALL_EXERCISES, writeRightAnswers } from "./made-up-class.js";
import { measureNode, medianOf, TYPEGRADE } from "./measure.js";
import { asFast, asLong, type Row, type Setup } from "./rows.js";
import { saveToVerdictWithSlips } from "./slips.js";
import { runStock, stockWatchers, stockWorkspace, totalSeconds } from "./stock.js";
import { saveToVerdict, typegradeWatcher } from "./watch.js";

const SHAPES = ALL_EXERCISES[0] as string;
/** The one that marks a student's own tests. */
const OWN_TESTS = ALL_EXERCISES[11] as string;
/** A run of the stock tools is long, and so varies less. */
const MOST_STOCK_RUNS = 3;

/** A course with the right answers in place. */
function solvedCourse(folder: string): string {
  const exercises = [SHAPES, OWN_TESTS];
  const filter = (path: string): boolean => basename(path) !== "node_modules";
  for (const exercise of exercises)
    cpSync(join(ROOT, "exercises", exercise), join(folder, "exercises", exercise), {
      recursive: true,
      filter,
    });
  writeRightAnswers(join(folder, "exercises"), exercises);
  return folder;
}

export async function* coldRows({ folder, tools, repeats }: Setup): AsyncGenerator<Row> {
  const course = solvedCourse(join(folder, "cold"));
  async function test(launcher: string, exercise: string): Promise<number> {
    const args = [launcher, "test", exercise, "--course", course];
    const { seconds, code, stdout, stderr } = await measureNode(args, ROOT);
    if (code !== 0) throw new Error(`test failed:\n${stdout}${stderr}`);
    return seconds;
  }
  // These fill the caches, as a student's first runs do.
  for (const exercise of [SHAPES, OWN_TESTS]) await test(TYPEGRADE, exercise);

  const work = stockWorkspace(tools, join(course, "exercises"), [SHAPES]);
  const stockRuns = Math.min(repeats, MOST_STOCK_RUNS);
  const stock = await medianOf(stockRuns, async () => totalSeconds(await runStock(work, [SHAPES])));
  const shapes = await medianOf(repeats, () => test(TYPEGRADE, SHAPES));
  yield asFast("`typegrade test shapes` in a new process", shapes, ["stock", stock]);
  const ownTests = await medianOf(repeats, () => test(TYPEGRADE, OWN_TESTS));
  yield asLong("the same on exercise 12", ownTests, ["exercise 01", shapes]);

  const pnpm = process.env.npm_execpath;
  if (!pnpm) return;
  yield asFast("`pnpm test shapes`", await medianOf(stockRuns, () => test(pnpm, SHAPES)), ["stock", stock]);
}

export async function* watchRows({ folder, tools, repeats }: Setup): AsyncGenerator<Row> {
  const course = solvedCourse(join(folder, "watch"));
  const answerIn = (exercises: string): string => join(exercises, SHAPES, "src", "index.ts");
  const answer = answerIn(join(course, "exercises"));
  const watcher = typegradeWatcher(course, SHAPES);
  const right = await saveToVerdict(watcher, answer, repeats);

  const work = stockWorkspace(tools, join(course, "exercises"), [SHAPES]);
  for (const stock of stockWatchers(work)) {
    const seconds = await saveToVerdict(stock, answerIn(work), repeats);
    yield asFast("watch mode, save to verdict", right, [`warm \`${stock.name}\``, seconds]);
  }
  for await (const [slip, seconds] of saveToVerdictWithSlips(watcher, answer, repeats))
    yield asLong(`watch mode, with ${slip}`, seconds, ["right code", right]);
}
