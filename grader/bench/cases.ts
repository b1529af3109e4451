import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "../build/paths.js";
import type { Results } from "../src/model/result.js";
import { type Agreement, compareVerdicts } from "./agreement.js";
import { timeComputations } from "./computation.js";
import { ALL_EXERCISES, CORE_EXERCISES, writeClass } from "./made-up-class.js";
import { inLanes, type Measured, measureNode, medianOf, TYPEGRADE } from "./measure.js";
import { saveToVerdictWithSlips } from "./slips.js";
import { runStock, type StockRun, stockWorkspace, totalSeconds } from "./stock.js";
import { saveToVerdict } from "./watch.js";

export interface Setup {
  /** Scratch space, and within it the place where the stock tools are installed. */
  folder: string;
  tools: string;
  jobs: number;
  classSize: number;
  stockSample: number;
}

/** A case, what typegrade did, what it is compared with, and the ratio. */
export type Row = [string, string, string, string];

const COLD_RUNS = 5;
const LARGE_CLASS_FACTOR = 10;

const time = (seconds: number): string =>
  seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`;
const times = (ratio: number): string => `${ratio.toFixed(1)}×`;
const memory = ({ peakMb }: Measured): string => (peakMb > 0 ? `${Math.round(peakMb)} MB` : "not measured");

async function grade(
  path: string,
  out: string,
  exercises: readonly string[],
  { jobs }: Setup,
): Promise<Measured> {
  const flags = [...exercises.flatMap((each) => ["--exercise", each]), "--jobs", String(jobs), "--out", out];
  const measured = await measureNode([TYPEGRADE, "grade", path, ...flags], ROOT, { memory: true });
  if (measured.code !== 0) throw new Error(`grade failed:\n${measured.stderr}`);
  return measured;
}

export async function classRows(
  setup: Setup,
  withLargeClass: boolean,
): Promise<{ rows: Row[]; agreement: Agreement }> {
  const { folder, classSize } = setup;
  const [path, out] = [join(folder, "class"), join(folder, "out")];
  const sample = (await writeClass(path, classSize)).slice(0, setup.stockSample);
  const first = await grade(path, out, CORE_EXERCISES, setup);
  const again = await grade(path, out, CORE_EXERCISES, setup);
  const each = first.seconds / classSize;

  const workspaces = sample.map((submission) => ({
    id: basename(submission),
    work: stockWorkspace(setup.tools, submission, CORE_EXERCISES),
  }));
  const runs = new Map<string, StockRun>();
  const start = performance.now();
  await inLanes(
    workspaces,
    setup.jobs,
    async ({ id, work }) => void runs.set(id, await runStock(work, CORE_EXERCISES)),
  );
  const stockEach = (performance.now() - start) / 1000 / sample.length;

  const agreement: Agreement = { same: 0, byAbsence: 0, different: [] };
  for (const { id, exercises } of (JSON.parse(readFileSync(join(out, "results.json"), "utf8")) as Results)
    .submissions) {
    const run = runs.get(id);
    if (run) compareVerdicts(run, exercises, agreement);
  }

  const rows: Row[] = [
    [
      `a class of ${classSize}, for each submission`,
      time(each),
      `stock: ${time(stockEach)}`,
      times(stockEach / each),
    ],
    [
      "the same class again, unchanged",
      time(again.seconds),
      `first run: ${time(first.seconds)}`,
      times(first.seconds / again.seconds),
    ],
  ];
  if (withLargeClass) {
    const size = classSize * LARGE_CLASS_FACTOR;
    await writeClass(join(folder, "large"), size);
    const large = await grade(join(folder, "large"), join(folder, "large-out"), CORE_EXERCISES, setup);
    rows.push(
      [
        `a class of ${size}, for each submission`,
        time(large.seconds / size),
        `of ${classSize}: ${time(each)}`,
        `${Math.round((100 * large.seconds) / size / each)}%`,
      ],
      [`a class of ${size}, peak memory`, memory(large), `of ${classSize}: ${memory(first)}`, ""],
    );
  }
  return { rows, agreement };
}

export async function studentRows(setup: Setup): Promise<Row[]> {
  const exercise = CORE_EXERCISES[0] as string;
  const course = join(setup.folder, "course");
  const place = join(course, "exercises", exercise);
  cpSync(join(ROOT, "exercises", exercise), place, {
    recursive: true,
    filter: (path) => basename(path) !== "node_modules",
  });
  cpSync(join(ROOT, "solutions", exercise, "src"), join(place, "src"), { recursive: true });

  const work = stockWorkspace(setup.tools, join(course, "exercises"), [exercise]);
  const stock = await medianOf(COLD_RUNS, async () => totalSeconds(await runStock(work, [exercise])));
  const cold = (launcher: readonly string[]): Promise<number> =>
    medianOf(COLD_RUNS, async () => {
      const { seconds, code, stdout, stderr } = await measureNode(
        [...launcher, "test", exercise, "--course", course],
        ROOT,
      );
      if (code !== 0) throw new Error(`test failed:\n${stdout}${stderr}`);
      return seconds;
    });
  const row = (name: string, seconds: number): Row => [
    name,
    time(seconds),
    `stock: ${time(stock)}`,
    times(stock / seconds),
  ];
  const pnpm = process.env.npm_execpath;
  const answer = join(place, "src", "index.ts");
  const watch = await saveToVerdict(course, exercise, answer);
  const slips = await saveToVerdictWithSlips(course, exercise, answer);
  return [
    ...(pnpm ? [row("`pnpm test shapes`, cold", await cold([pnpm]))] : []),
    row("`typegrade test shapes`, cold", await cold([TYPEGRADE])),
    row("watch mode, save to verdict", watch),
    ...slips.map(
      ([slip, seconds]): Row => [
        `watch mode, with ${slip}`,
        time(seconds),
        `right code: ${time(watch)}`,
        times(seconds / watch),
      ],
    ),
  ];
}

export async function computationRows({ folder }: Setup): Promise<Row[]> {
  const each = await timeComputations(join(folder, "computation"));
  const sum = (column: 1 | 2): number => each.reduce((total, row) => total + row[column], 0);
  const all: (typeof each)[number] = ["all together", sum(1), sum(2)];
  return [...each, all].map(([name, marked, plain]) => [
    `an answer's own computation: ${name}`,
    time(marked),
    `plain Node: ${time(plain)}`,
    times(marked / plain),
  ]);
}

export async function wholeCourseRow(setup: Setup): Promise<Row> {
  const measured = await grade(
    join(ROOT, "solutions"),
    join(setup.folder, "solutions-out"),
    ALL_EXERCISES,
    setup,
  );
  return [`one submission, all ${ALL_EXERCISES.length} exercises, peak memory`, memory(measured), "", ""];
}
