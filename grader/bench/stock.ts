import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { build, type Plugin } from "esbuild";
import { DIST, ROOT } from "../build/paths.js";
import { measureNode } from "./measure.js";
import type { Watcher } from "./watch.js";

const VITEST = join(ROOT, "node_modules", "vitest", "vitest.mjs");
const TSC = join(ROOT, "node_modules", "typescript", "bin", "tsc");
const TSD_SCRIPT = `require("tsd").default({ cwd: process.cwd(), testFiles: ["*/*/*.test-d.ts"] })
  .then((found) => console.log(JSON.stringify(found)))`;

/** What the three stock tools printed for one submission. */
export interface StockRun {
  work: string;
  seconds: { vitest: number; tsd: number; morph: number };
  vitest: string;
  tsd: string;
  morph: string;
}

/** A rubric that imports ts-morph gets the stock package, and not the grader's bundle. */
const stockCompiler: Plugin = {
  name: "stock-compiler",
  setup(plugin) {
    plugin.onLoad({ filter: /load-compiler\.ts$/ }, () => ({
      contents: 'import * as morph from "ts-morph"; export const loadCompiler = () => ({ morph });',
    }));
  },
};

/** Puts beside the workspaces what they all need, compiled ahead so that no stock run pays for it. */
export async function installStockTools(folder: string): Promise<void> {
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  for (const name of ["vitest", "tsd", "ts-morph", "@types"]) {
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
  symlinkSync(ROOT, join(folder, "node_modules", "typegrade"), "junction");
  // The rubric's loader keeps what it compiles beside this file, so the stock side has that cache too.
  cpSync(join(DIST, "build.json"), join(folder, "build.json"));
  await build({
    entryPoints: [join(ROOT, "grader", "bench", "stock-structure.ts")],
    outfile: join(folder, "structure.mjs"),
    bundle: true,
    platform: "node",
    format: "esm",
    external: ["ts-morph"],
    plugins: [stockCompiler],
  });
}

/** The submission's source with the course's tests around it. Setting this up is not timed. */
export function stockWorkspace(tools: string, submission: string, exercises: readonly string[]): string {
  const work = mkdtempSync(join(tools, `${basename(submission)}-`));
  for (const exercise of exercises) {
    cpSync(join(submission, exercise, "src"), join(work, exercise, "src"), { recursive: true });
    for (const tests of ["tests", "hidden"]) {
      cpSync(join(ROOT, "exercises", exercise, tests), join(work, exercise, tests), { recursive: true });
    }
  }
  writeFileSync(join(work, "tsconfig.json"), readFileSync(join(ROOT, "exercises", "tsconfig.base.json")));
  writeFileSync(
    join(work, "package.json"),
    JSON.stringify({ type: "module", types: `${exercises[0]}/src/index.ts` }),
  );
  return work;
}

/** Each tool once, over all the exercises. vitest gets its quickest pool that still isolates files. */
export async function runStock(work: string, exercises: readonly string[]): Promise<StockRun> {
  const vitest = await measureNode([VITEST, "run", "--reporter=json", "--pool=threads", "--no-cache"], work);
  const tsd = await measureNode(["--input-type=commonjs", "--eval", TSD_SCRIPT], work);
  const morph = await measureNode([join(work, "..", "structure.mjs"), ROOT, work, ...exercises], work);
  for (const { stdout, stderr } of [vitest, tsd, morph]) {
    if (!stdout) throw new Error(`A stock tool printed nothing in ${work}\n${stderr}`);
  }
  const seconds = { vitest: vitest.seconds, tsd: tsd.seconds, morph: morph.seconds };
  return { work, seconds, vitest: vitest.stdout, tsd: tsd.stdout, morph: morph.stdout };
}

/** tsd and ts-morph have no watch mode, so each of these does only a part of what typegrade does. */
export function stockWatchers(cwd: string): Watcher[] {
  const vitest = [VITEST, "--watch", "--pool=threads"];
  const tsc = [TSC, "--watch", "--noEmit", "--preserveWatchOutput"];
  return [
    { name: "vitest --watch", args: vitest, cwd, closingLine: "for file changes" },
    { name: "tsc --watch", args: tsc, cwd, closingLine: "Watching for file changes" },
  ];
}

export function totalSeconds({ seconds }: StockRun): number {
  return seconds.vitest + seconds.tsd + seconds.morph;
}

export function exerciseOf(work: string, file: string): string {
  return relative(work, file).split(sep)[0] as string;
}
