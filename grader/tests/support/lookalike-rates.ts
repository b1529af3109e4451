// Prints the table in docs/lookalikes.md: pnpm tsx grader/tests/support/lookalike-rates.ts
import { readFileSync } from "node:fs";
import { findLookalikes } from "../../src/report/lookalikes/find-lookalikes.js";
import { disguised } from "./disguise.js";
import { honestNotifications, honestShapes, inOwnWords, randomFrom } from "./honest-answers.js";
import { resultsOf, student, work } from "./made-up-results.js";

const CLASSES_BY_SIZE = { 2: 80, 5: 80, 12: 80, 30: 80, 200: 40 };
const solution = (folder) =>
  readFileSync(new URL(`../../../solutions/${folder}/src/index.ts`, import.meta.url), "utf8");
const PADDING = solution("05-logging-levels");
const DISTINCTIVE = [solution("01-shapes"), solution("03-notifications")];

function leads(texts) {
  const submissions = texts.map((text, index) =>
    student(`s${index}`, [work("one", [], { "index.ts": text })]),
  );
  return findLookalikes(resultsOf(submissions));
}

function finds(original, copy, others) {
  return leads([original, copy, ...others]).some(({ students }) => students.join() === "0,1");
}

for (const [size, classes] of Object.entries(CLASSES_BY_SIZE)) {
  const trials = Array.from({ length: classes }, (_, round) => {
    const random = randomFrom(Number(size) * 1000 + round);
    const write = inOwnWords(round % 2 === 0 ? honestShapes : honestNotifications);
    const honest = Array.from({ length: Number(size) }, () => write(random));
    const [ordinary, , ...others] = honest;
    const distinctive = DISTINCTIVE[round % 2];
    return [
      finds(ordinary, ordinary, others),
      finds(ordinary, ordinary + PADDING, others),
      finds(distinctive, disguised(distinctive), others),
      finds(ordinary, disguised(ordinary), others),
      leads(honest).length > 0,
    ];
  });
  const counts = trials[0].map((_, column) => trials.filter((trial) => trial[column]).length);
  console.log(`| ${[size, classes, ...counts].join(" | ")} |`);
}
