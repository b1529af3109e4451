import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import type { Results } from "../src/model/result.js";
import { solutionFiles, starterFiles, studentFiles } from "./adopted-assignment.js";
import { writeFiles } from "./made-up-class.js";
import { inLanes, measureNode, TYPEGRADE } from "./measure.js";

// A class on one adopted Jest assignment, against `jest` run for each student. Both have every core.

const JEST = "jest@29.7.0";
const TARGET = 10;

const { values } = parseArgs({
  options: {
    students: { type: "string", default: "100" },
    /** How many of them are run through jest. Its time for the class is scaled up from theirs. */
    sample: { type: "string", default: "20" },
    /** A folder whose node_modules has jest. With none, it is installed into a temporary one. */
    jest: { type: "string" },
  },
});
const count = Number(values.students);
const ids = Array.from({ length: count }, (_each, index) => `student-${String(index).padStart(4, "0")}`);
const sample = ids.slice(0, Number(values.sample));

const folder = mkdtempSync(join(tmpdir(), "tg-bench-jest-"));
try {
  const jest = join(
    values.jest ? resolve(values.jest) : installJest(),
    "node_modules",
    "jest",
    "bin",
    "jest.js",
  );
  writeFiles(join(folder, "starter"), starterFiles);
  writeFiles(join(folder, "solution"), solutionFiles);
  for (const [index, id] of ids.entries()) writeFiles(join(folder, "class", id), studentFiles(index));
  writeFiles(join(folder, "course"), new Map([[".gitkeep", ""]]));
  await typegrade("adopt", join(folder, "starter"), "--solution", join(folder, "solution"));

  const ours = await typegrade("grade", join(folder, "class"), "--out", join(folder, "results"));
  const { seconds, passed } = await timeJest(jest);
  const theirs = (seconds * count) / sample.length;
  const differing = sample.filter((id) => hasFullMarks(id) !== passed.has(id));
  console.log(`typegrade marks ${count} students in ${ours.toFixed(1)} s`);
  console.log(
    `jest takes ${seconds.toFixed(1)} s for ${sample.length}, and so ${theirs.toFixed(1)} s for all`,
  );
  console.log(`${(theirs / ours).toFixed(1)} times as fast; the target is ${TARGET}`);
  console.log(
    `jest passes ${passed.size} of those ${sample.length}, and typegrade differs on ${differing.length}`,
  );
  if (theirs / ours < TARGET || differing.length > 0) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}

function installJest(): string {
  const prefix = join(folder, "tools");
  const isWindows = process.platform === "win32";
  // On Windows `npm` is a batch file, which needs a shell.
  const [npm = "npm", ...first] = isWindows
    ? [process.execPath, join(dirname(process.execPath), "node_modules", "npm", "bin", "npm-cli.js")]
    : [];
  execFileSync(npm, [...first, "install", "--prefix", prefix, "--ignore-scripts", "--silent", JEST]);
  return prefix;
}

async function typegrade(...args: string[]): Promise<number> {
  const { code, stdout, stderr, seconds } = await measureNode([TYPEGRADE, ...args], join(folder, "course"));
  if (code !== 0) throw new Error(stdout + stderr);
  return seconds;
}

/** One student to a core, each in one process, which is Jest's quickest way. */
async function timeJest(jest: string): Promise<{ seconds: number; passed: Set<string> }> {
  const flags = [jest, "--runInBand", "--cacheDirectory", join(folder, "cache")];
  const warmUp = await measureNode(flags, join(folder, "solution"));
  if (warmUp.code !== 0) throw new Error(warmUp.stderr);
  const passed = new Set<string>();
  const start = performance.now();
  await inLanes(sample, availableParallelism(), async (id) => {
    if ((await measureNode(flags, join(folder, "class", id))).code === 0) passed.add(id);
  });
  return { seconds: (performance.now() - start) / 1000, passed };
}

function hasFullMarks(id: string): boolean {
  const { submissions }: Results = JSON.parse(readFileSync(join(folder, "results", "results.json"), "utf8"));
  const checks =
    submissions.find((each) => each.id === id)?.exercises.flatMap((exercise) => exercise.checks) ?? [];
  return checks.length > 0 && checks.every(({ status }) => status === "passed");
}
