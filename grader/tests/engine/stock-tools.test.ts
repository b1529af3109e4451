import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { edited, ROOT, readFiles, reference, tempFolder, under } from "../support/files.js";
import { gradeAnswers, run } from "../support/run.js";

// Guards the promise that the tests are ordinary vitest and tsd files, and with it our use of their insides.

const SLIPS = {
  "01-shapes": [
    ["Math.PI", "3"],
    [/readonly IShape\[\]/, "IShape[]"],
  ],
  "02-media-files": [
    [/readonly isPlaying: boolean/, "isPlaying: boolean"],
    [/throw new Error/, "console.log"],
  ],
  "05-logging-levels": [
    [/appendFileSync/g, "writeFileSync"],
    [/minLevel\?:/g, "minLevel:"],
  ],
};

/** A copy of the exercise with this answer in it, and the project's packages beside it. */
function exerciseWith(folder, answer) {
  const root = tempFolder({
    "tsconfig.base.json": readFileSync(join(ROOT, "exercises", "tsconfig.base.json")),
    ...under(folder, { ...readFiles(join(ROOT, "exercises", folder)), "src/index.ts": answer }),
  });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"), "junction");
  symlinkSync(
    join(ROOT, "exercises", folder, "node_modules"),
    join(root, folder, "node_modules"),
    "junction",
  );
  return join(root, folder);
}

async function vitestFailures(cwd, titles) {
  const { stdout } = await run(
    process.execPath,
    [join(ROOT, "node_modules", "vitest", "vitest.mjs"), "run", "--reporter=json", "--no-cache"],
    { cwd },
  );
  const tests = JSON.parse(stdout).testResults.flatMap(({ assertionResults }) => assertionResults);
  const ownerOf = ({ ancestorTitles, title }) =>
    [...ancestorTitles, title].findLast((each) => titles.includes(each));
  expect(new Set(tests.map(ownerOf))).toEqual(new Set(titles));
  return new Set(tests.filter(({ status }) => status !== "passed").map(ownerOf));
}

async function tsdFailures(cwd) {
  const script = `require("tsd")
    .default({ cwd: process.cwd(), testFiles: ["*/*.test-d.ts"] }).then((found) => console.log(JSON.stringify(found)))`;
  const { stdout } = await run(process.execPath, ["--input-type=commonjs", "--eval", script], { cwd });
  const inTests = JSON.parse(stdout).filter(({ fileName }) => fileName.endsWith(".test-d.ts"));
  const groupOf = ({ fileName, line }) =>
    readFileSync(fileName, "utf8")
      .split("\n")
      .slice(0, line)
      .findLast((text) => text.startsWith("// check: "))
      ?.slice(10);
  return new Set(inTests.map(groupOf));
}

describe.each(Object.entries(SLIPS))("%s, partly right", (folder, slips) => {
  test("stock vitest and tsd pass and fail the same checks as the grader", async () => {
    const answer = slips.reduce((text, [from, to]) => edited(text, from, to), reference(folder));
    const { checks } = (await gradeAnswers(folder, { answer })).answer;
    const titles = (layer, keep = () => true) =>
      checks.filter((check) => check.layer === layer && keep(check)).map(({ title }) => title);
    const lostIn = (layer) => new Set(titles(layer, ({ status }) => status !== "passed"));
    const cwd = exerciseWith(folder, answer);

    for (const layer of ["behaviour", "types"]) {
      expect(lostIn(layer).size).toBeGreaterThan(0);
      expect(lostIn(layer).size).toBeLessThan(titles(layer).length);
    }
    expect(await vitestFailures(cwd, titles("behaviour"))).toEqual(lostIn("behaviour"));
    expect(await tsdFailures(cwd)).toEqual(lostIn("types"));
  });
});
