import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ownerOf } from "../../src/engine/behaviour/test-owners.js";
import { applyEdits } from "../../src/host/course/edits.js";
import { ROOT, readFiles, tempFolder, under } from "../support/files.js";
import { grade, run } from "../support/run.js";

const FOLDERS = readdirSync(join(ROOT, "solutions")).sort();

/** The reference answer with the first known mistake that costs a behaviour check, or with none. */
async function partlyRight(folder) {
  const solution = join(ROOT, "solutions", folder);
  const reference = new Map(Object.entries(under("src", readFiles(join(solution, "src")))));
  const tests = Object.values(readFiles(join(ROOT, "exercises", folder))).join();
  for (const name of readdirSync(join(solution, "mistakes")).sort()) {
    const { edits, fails } = (await import(pathToFileURL(join(solution, "mistakes", name)).href)).default;
    if (fails.some((title) => tests.includes(`describe("${title}"`)))
      return Object.fromEntries(
        applyEdits(reference, edits, "src/index.ts", { file: name, owner: "the reference's" }),
      );
  }
  return Object.fromEntries(reference);
}

test("on every exercise of the course, stock vitest and the grader fail the same behaviour checks", async () => {
  const answers = Object.assign(
    {},
    ...(await Promise.all(FOLDERS.map(async (folder) => under(folder, await partlyRight(folder))))),
  );
  const chosen = FOLDERS.flatMap((folder) => ["--exercise", folder]);
  const { results } = await grade([tempFolder(answers), ...chosen, "--jobs", "1"]);

  const cwd = tempFolder({
    ...readFiles(join(ROOT, "exercises")),
    ...answers,
    "vitest.config.mts": `export default { test: { include: ["*/{tests,hidden}/**/*.test.ts"], testTimeout: 60000,
      alias: { "typegrade/testing": ${JSON.stringify(join(ROOT, "grader", "dist", "testing.js"))} } } };`,
  });
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"), "junction");
  const vitest = join(ROOT, "node_modules", "vitest", "vitest.mjs");
  const { stdout } = await run(
    process.execPath,
    [vitest, "run", "--reporter=json", "--no-cache", "--pool=threads", "--silent"],
    { cwd },
  );
  const files = JSON.parse(stdout).testResults;

  const lostByUs = [];
  const lostByStock = [];
  for (const { folder, checks } of results.submissions[0].exercises) {
    const passed = new Map();
    for (const { name, assertionResults } of files.filter((file) => file.name.includes(`/${folder}/`))) {
      for (const { ancestorTitles, title, status } of assertionResults) {
        const { check } = ownerOf({ checks }, name.split(`/${folder}/`)[1], [...ancestorTitles, title]);
        passed.set(check, status === "passed" && (passed.get(check) ?? true));
      }
    }
    expect(passed.size, folder).toBeGreaterThan(0);
    for (const [{ id, status }, isPassed] of passed) {
      if (status !== "passed") lostByUs.push(`${folder} ${id}`);
      if (!isPassed) lostByStock.push(`${folder} ${id}`);
    }
  }
  expect(lostByUs).toEqual(lostByStock);
  expect(lostByStock.length).toBeGreaterThan(FOLDERS.length / 2);
});
