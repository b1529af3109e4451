import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { inLanes } from "../src/model/in-lanes.js";
import type { Results } from "../src/model/result.js";
import { LANGUAGES, type Language, solutionFiles, starterFiles, studentFiles } from "./adopted-assignment.js";
import { writeFiles } from "./made-up-class.js";
import { measureNode, TYPEGRADE } from "./measure.js";

// A class on one adopted Jest assignment, against `jest` run for each student. Both have every core.

const TOOLS = ["jest@29.7.0", "ts-jest@29.2.5", "@types/jest@29.5.14", "typescript@5.6.3"];
const TARGET = 10;

const { values } = parseArgs({
  options: {
    students: { type: "string", default: "100" },
    /** How many of them are run through jest. Its time for the class is scaled up from theirs. */
    sample: { type: "string", default: "20" },
    /** A folder whose node_modules has those tools. With none, they are installed into a temporary one. */
    jest: { type: "string" },
  },
});
const count = Number(values.students);
const ids = Array.from({ length: count }, (_each, index) => `student-${String(index).padStart(4, "0")}`);
const sample = ids.slice(0, Number(values.sample));

const top = mkdtempSync(join(tmpdir(), "tg-bench-jest-"));
try {
  // Every student's copy finds them here, so none is charged for installing.
  if (values.jest) symlinkSync(resolve(values.jest, "node_modules"), join(top, "node_modules"), "junction");
  else installTools();
  for (const language of LANGUAGES) await compare(language, join(top, language));
} finally {
  rmSync(top, { recursive: true, force: true });
}

function installTools(): void {
  // On Windows `npm` is a batch file, which would need a shell.
  const npmOfWindows = join(dirname(process.execPath), "node_modules", "npm", "bin", "npm-cli.js");
  const args = ["install", "--prefix", top, "--ignore-scripts", "--silent", ...TOOLS];
  if (process.platform === "win32") execFileSync(process.execPath, [npmOfWindows, ...args]);
  else execFileSync("npm", args);
}

async function compare(language: Language, folder: string): Promise<void> {
  writeFiles(join(folder, "starter"), starterFiles(language));
  writeFiles(join(folder, "solution"), solutionFiles(language));
  for (const [index, id] of ids.entries())
    writeFiles(join(folder, "class", id), studentFiles(language, index));
  const course = join(folder, "course");
  mkdirSync(course);
  await succeeding(
    [TYPEGRADE, "adopt", join(folder, "starter"), "--solution", join(folder, "solution")],
    course,
  );

  const ours = await succeeding(
    [TYPEGRADE, "grade", join(folder, "class"), "--out", join(folder, "results")],
    course,
  );
  const { seconds, passed } = await timeJest(folder);
  const theirs = (seconds * count) / sample.length;
  const fullMarks = withFullMarks(join(folder, "results", "results.json"));
  const differing = sample.filter((id) => fullMarks.has(id) !== passed.has(id));
  console.log(`${language}: ${(theirs / ours).toFixed(1)} times as fast, and the target is ${TARGET}`);
  console.log(`  typegrade marks ${count} students in ${ours.toFixed(1)} s`);
  console.log(
    `  jest takes ${seconds.toFixed(1)} s for ${sample.length}, and so ${theirs.toFixed(1)} s for all`,
  );
  console.log(`  jest passes ${passed.size} of those, and typegrade differs on ${differing.length}`);
  if (theirs / ours < TARGET || differing.length > 0) process.exitCode = 1;
}

/** Gives its seconds. */
async function succeeding(args: readonly string[], cwd: string): Promise<number> {
  const { code, stdout, stderr, seconds } = await measureNode(args, cwd);
  if (code !== 0) throw new Error(stdout + stderr);
  return seconds;
}

/** One student to a core, each in one process, which is Jest's quickest way. */
async function timeJest(folder: string): Promise<{ seconds: number; passed: Set<string> }> {
  const jest = join(top, "node_modules", "jest", "bin", "jest.js");
  const args = [jest, "--runInBand", "--cacheDirectory", join(folder, "cache")];
  await succeeding(args, join(folder, "solution"));
  const passed = new Set<string>();
  const start = performance.now();
  await inLanes(sample, availableParallelism(), async (id) => {
    if ((await measureNode(args, join(folder, "class", id))).code === 0) passed.add(id);
  });
  return { seconds: (performance.now() - start) / 1000, passed };
}

function withFullMarks(resultsFile: string): Set<string> {
  const { submissions }: Results = JSON.parse(readFileSync(resultsFile, "utf8"));
  const full = submissions.filter((each) => "score" in each && each.score === each.maxScore);
  return new Set(full.map(({ id }) => id));
}
