import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { ROOT } from "../build/paths.js";
import { wholeNumber } from "../src/cli/options.js";
import { classRows, computationRows, type Row, studentRows, wholeCourseRow } from "./cases.js";
import { measureNode, TYPEGRADE } from "./measure.js";
import { installStockTools } from "./stock.js";

const options = new Command("bench")
  .description(
    "Measures typegrade beside stock vitest, tsd and ts-morph. docs/performance.md has the method.",
  )
  .option("--class <n>", "submissions in the class", wholeNumber(1), 200)
  .option("--stock-sample <n>", "how many of them the stock tools mark too", wholeNumber(1), 10)
  .option("--jobs <n>", "submissions at a time, on both sides", wholeNumber(1), availableParallelism())
  .option("--large", "also mark a class ten times the size")
  .addOption(
    new Option("--only <part>", "one part alone").choices(["student", "memory", "computation", "class"]),
  )
  .parse()
  .opts<{ class: number; stockSample: number; jobs: number; large?: true; only?: string }>();

const folder = realpathSync(mkdtempSync(join(tmpdir(), "typegrade-bench-")));
const setup = {
  folder,
  tools: join(folder, "stock"),
  jobs: options.jobs,
  classSize: options.class,
  stockSample: options.stockSample,
};
const wants = (part: string): boolean => options.only === undefined || options.only === part;
const print = (rows: readonly Row[]): void =>
  console.log(rows.map((row) => `| ${row.join(" | ")} |`).join("\n"));

try {
  // The very first run builds the grader and fills V8's code cache, as a user's does once.
  await measureNode([TYPEGRADE, "test"], ROOT);
  if (wants("student") || wants("class")) await installStockTools(setup.tools);
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${options.jobs} jobs\n`,
  );
  print([
    ["case", "typegrade", "compared with", "ratio"],
    ["---", "---", "---", "---"],
  ]);

  if (wants("student")) print(await studentRows(setup));
  if (wants("memory")) print([await wholeCourseRow(setup)]);
  if (wants("computation")) print(await computationRows(setup));
  if (wants("class")) {
    const { rows, agreement } = await classRows(setup, options.large ?? false);
    const { same, byAbsence, different } = agreement;
    print(rows);
    console.log(
      `\nVerdicts: ${same} the same, ${byAbsence} refused where a stock tool is silent, ${different.length} different.`,
    );
    for (const difference of different) console.log(`  ${difference}`);
    if (different.length > 0) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
