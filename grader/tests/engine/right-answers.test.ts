import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/testing.js";
import { edited, reference, tempFolder, under } from "../support/files.js";
import { ODD_ANSWERS } from "../support/odd-answers.js";
import { REWRITES, splitIntoFiles } from "../support/rewrites.js";
import { grade, lost, reported } from "../support/run.js";

const FOLDERS = Object.keys(ODD_ANSWERS);
const ROUNDS = Number(process.env.REWRITE_ROUNDS ?? 4);

function rewritten(text, round) {
  const { number } = seededRandom(`rewrites ${round} ${text.length}`);
  const random = () => number(0, 1);
  // The first round takes every rewrite, so that none goes unused.
  const isChosen = () => round === 0 || random() < 0.6;
  const result = Object.values(REWRITES)
    .filter(isChosen)
    .reduce((each, rewrite) => rewrite(each, random), text);
  return isChosen() ? splitIntoFiles(result, random) : result;
}

const withoutImplements = (folder) => edited(reference(folder), / implements \w+(, \w+)?/, "");
const submissions = {};
function handIn(id, folder, answer) {
  Object.assign(
    submissions,
    under(`${id}/${folder}/src`, typeof answer === "string" ? { "index.ts": answer } : answer),
  );
}
for (const folder of FOLDERS) {
  for (const [index, answer] of Object.values(ODD_ANSWERS[folder]).entries())
    handIn(`odd-${index}`, folder, answer);
  for (let round = 0; round < ROUNDS; round++)
    handIn(`round-${round}`, folder, rewritten(reference(folder), round));
  handIn("slip", folder, withoutImplements(folder));
  handIn("slip-rewritten", folder, rewritten(withoutImplements(folder), 0));
}
const { byId } = await grade([
  tempFolder(submissions),
  "--jobs",
  "1",
  ...FOLDERS.flatMap((each) => ["--exercise", each]),
]);

describe.each(FOLDERS)("%s", (folder) => {
  const resultOf = (id) => byId[id].exercises.find((each) => each.folder === folder);

  test.each(Object.keys(ODD_ANSWERS[folder]).map((name, index) => [name, index]))(
    "full marks for %s",
    (_, index) => {
      expect(reported(resultOf(`odd-${index}`))).toEqual([]);
      expect(resultOf(`odd-${index}`)).toMatchObject({ score: 100, notices: [] });
    },
  );

  test("a rewritten reference keeps full marks", () => {
    for (let round = 0; round < ROUNDS; round++) {
      const result = resultOf(`round-${round}`);
      expect(reported(result), Object.values(result.sources).join("\n\n")).toEqual([]);
      expect(result.score).toBe(100);
    }
    expect(resultOf("round-0").sources["src/index.ts"]).not.toBe(reference(folder));
  });

  test("a rewritten slip loses just what it lost before", () => {
    expect(lost(resultOf("slip"))).not.toEqual([]);
    expect(lost(resultOf("slip-rewritten"))).toEqual(lost(resultOf("slip")));
  });
});
