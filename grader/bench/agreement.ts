import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { CheckResult } from "../src/model/check-result.js";
import type { ExerciseResult } from "../src/model/exercise-result.js";
import { exerciseOf, type StockRun } from "./stock.js";

export interface Agreement {
  same: number;
  /** Checks that a stock tool is silent on, and that typegrade refuses because nothing passes by absence. */
  byAbsence: number;
  different: string[];
}

interface VitestReport {
  testResults: {
    name: string;
    assertionResults: { ancestorTitles: string[]; title: string; status: string }[];
  }[];
}

/** Adds one submission's verdicts, check by check, to the tally. */
export function compareVerdicts(run: StockRun, exercises: readonly ExerciseResult[], tally: Agreement): void {
  const failedStructure: string[] = JSON.parse(run.morph);
  for (const exercise of exercises) {
    const passes = {
      structure: ({ title }: CheckResult) => !failedStructure.includes(`${exercise.folder}: ${title}`),
      types: tsdVerdicts(run, exercise),
      behaviour: vitestVerdicts(run, exercise),
    };
    for (const check of exercise.checks) {
      const isStockPass = passes[check.layer](check);
      if (isStockPass === (check.status === "passed")) tally.same += 1;
      else if (isStockPass && isRefusedByAbsence(check, exercise)) tally.byAbsence += 1;
      else tally.different.push(`${run.work} ${exercise.folder}: ${check.title} (${check.status})`);
    }
  }
}

/** Stock tsd passes a missing name, an empty stub or `any`, and stock vitest a test that asks a stub for nothing. */
function isRefusedByAbsence(check: CheckResult, { started }: ExerciseResult): boolean {
  if (!started) return true;
  if (check.layer === "behaviour") return false;
  return (
    check.waitingOn !== undefined || (check.layer === "types" && /\b(any|never)\b/.test(check.message ?? ""))
  );
}

function vitestVerdicts(run: StockRun, { folder, checks }: ExerciseResult): (check: CheckResult) => boolean {
  const titles = checks.map(({ title }) => title);
  const tests = (JSON.parse(run.vitest) as VitestReport).testResults
    .filter(({ name }) => exerciseOf(run.work, name) === folder)
    .flatMap(({ assertionResults }) => assertionResults);
  return (check) => {
    const own = tests.filter(
      ({ ancestorTitles, title }) =>
        [...ancestorTitles, title].findLast((each) => titles.includes(each)) === check.title,
    );
    return own.length > 0 && own.every(({ status }) => status === "passed");
  };
}

function tsdVerdicts(run: StockRun, { folder }: ExerciseResult): (check: CheckResult) => boolean {
  const failed = (JSON.parse(run.tsd) as { fileName: string; line: number }[])
    .map(({ fileName, line }) => ({ file: resolve(run.work, fileName), line }))
    .filter(({ file }) => file.endsWith(".test-d.ts") && exerciseOf(run.work, file) === folder)
    .map(({ file, line }) =>
      readFileSync(file, "utf8")
        .split("\n")
        .slice(0, line)
        .findLast((text) => text.startsWith("// check: ")),
    );
  return ({ title }) => !failed.includes(`// check: ${title}`);
}
