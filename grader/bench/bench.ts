import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { ROOT } from "../build/paths.js";
import { wholeNumber } from "../src/cli/options.js";
import type { Agreement } from "./agreement.js";
import { classRows, memoryRows, warmUpGrade, wholeCourseRows } from "./class-rows.js";
import { computationRows } from "./computation.js";
import { measureNode, TYPEGRADE } from "./measure.js";
import type { Row, Setup } from "./rows.js";
import { installStockTools } from "./stock.js";
import { coldRows, watchRows } from "./student-rows.js";

const agreement: Agreement = { same: 0, byAbsence: 0, different: [] };

const PARTS: Record<string, (setup: Setup) => AsyncIterable<Row>> = {
  cold: coldRows,
  watch: watchRows,
  computation: computationRows,
  memory: memoryRows,
  course: wholeCourseRows,
  class: (setup) => classRows(setup, agreement, options.large ?? false),
};
const PARTS_THAT_GRADE = ["memory", "course", "class"];

const options = new Command("bench")
  .description(
    "Measures typegrade beside stock vitest, tsd and ts-morph. docs/performance.md has the method.",
  )
  .option("--class <n>", "submissions in the class", wholeNumber(1), 200)
  .option("--stock-sample <n>", "how many of them the stock tools mark too", wholeNumber(1), 4)
  .option("--jobs <n>", "submissions at a time, on both sides", wholeNumber(1), availableParallelism())
  .option("--repeats <n>", "how often a short case is timed", wholeNumber(1), 5)
  .option("--large", "also mark a class ten times the size")
  .addOption(new Option("--only <parts...>", "these parts alone").choices(Object.keys(PARTS)))
  .parse()
  .opts<{
    class: number;
    stockSample: number;
    jobs: number;
    repeats: number;
    large?: true;
    only?: string[];
  }>();

// With this set, Node 20 reads certificates for a tenth of a second each time that it starts.
delete process.env.NODE_EXTRA_CA_CERTS;

const { jobs, stockSample, repeats, only: parts = Object.keys(PARTS) } = options;
const folder = realpathSync(mkdtempSync(join(tmpdir(), "typegrade-bench-")));
const setup = { folder, tools: join(folder, "stock"), jobs, classSize: options.class, stockSample, repeats };
const print = (row: Row): void => console.log(`| ${row.join(" | ")} |`);

try {
  // This builds the grader, if that is needed.
  await measureNode([TYPEGRADE, "--version"], ROOT);
  await installStockTools(setup.tools);
  if (parts.some((part) => PARTS_THAT_GRADE.includes(part))) await warmUpGrade(setup);

  console.log(
    `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, ${jobs} jobs\n`,
  );
  print(["case", "typegrade", "compared with", "ratio"]);
  print(["---", "---", "---", "---"]);
  for (const [name, rowsOf] of Object.entries(PARTS)) {
    if (parts.includes(name)) for await (const row of rowsOf(setup)) print(row);
  }

  if (parts.includes("class")) {
    const { same, byAbsence, different } = agreement;
    console.log(
      `\nVerdicts: ${same} the same, ${byAbsence} refused where a stock tool is silent, ${different.length} different.`,
    );
    for (const difference of different) console.log(`  ${difference}`);
    if (different.length > 0) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
