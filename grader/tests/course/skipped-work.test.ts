import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, tempFolder } from "../support/files.js";
import { grade } from "../support/run.js";
import { PLACEHOLDERS, withEmptyBodies } from "./empty-bodies.js";

const FOLDERS = readdirSync(join(ROOT, "solutions")).filter((name) => /^\d/.test(name));

// With one function that does something, it is the course's tests that must refuse the rest.
const UNRELATED_WORK = "export function twice(n: number): number { return n + n; }\n";

test("empty bodies earn no behaviour points in any exercise", async () => {
  const files = {};
  for (const folder of FOLDERS) {
    const reference = readFileSync(join(ROOT, "solutions", folder, "src", "index.ts"), "utf8");
    for (const [style, placeholder] of Object.entries(PLACEHOLDERS)) {
      files[`${style}/${folder}/src/index.ts`] = withEmptyBodies(reference, placeholder) + UNRELATED_WORK;
    }
  }
  const chosen = FOLDERS.flatMap((folder) => ["--exercise", folder]);
  const { results } = await grade([tempFolder(files), ...chosen, "--jobs", "1"]);

  const answers = results.submissions.flatMap(({ id, exercises }) =>
    exercises.map((exercise) => ({ ...exercise, id })),
  );
  const earned = answers.flatMap(({ id, folder, checks }) =>
    checks
      .filter(({ layer, score }) => layer === "behaviour" && score > 0)
      .map(({ title }) => `${id}, ${folder}: ${title}`),
  );
  expect(earned).toEqual([]);
  expect(answers).toHaveLength(Object.keys(files).length);
  for (const { id, folder, score } of answers) {
    expect(score, `${id}, ${folder} keeps points for its declarations`).toBeGreaterThan(25);
  }
});
