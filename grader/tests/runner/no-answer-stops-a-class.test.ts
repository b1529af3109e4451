import jsTokens from "js-tokens";
import { expect, test } from "vitest";
import { randomFrom } from "../../src/model/random.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import { probeCourse } from "../support/probes.js";
import { gradeAnswers, lost, reported } from "../support/run.js";

test("code that TypeScript parses and JavaScript refuses fails at its own line", async () => {
  const slips = [
    "let total = 1; let total = 2;",
    "function wait() { await sleep(1); }",
    "class Two { constructor() {} constructor(a) {} }",
    "class Hidden { on() { return this.#on; } }",
    "const pattern = /(/;",
    "export class {}",
  ];
  const answers = Object.fromEntries(slips.map((slip) => [slip, `export const one = 1;\n\n${slip}\n`]));
  const results = await gradeAnswers("01-pets", answers, [
    "--course",
    probeCourse({ one: "expect(answer.one).toBe(1);" }),
  ]);
  for (const slip of slips)
    expect(reported(results[slip]), slip).toMatchObject([{ location: { file: "src/index.ts", line: 3 } }]);
});

test("tests that are made from the answer cannot make the course's mistake", async () => {
  const course = probeCourse(
    { one: "expect(answer.one).toBe(1);" },
    { imports: "for (const name of answer.names) test(name, () => {});" },
  );
  const answers = {
    right: "export const one = 1, names = [];",
    extra: 'export const one = 1, names = ["extra"];',
    notAList: "export const one = 1, names = 5;",
  };
  const { right, extra, notAList } = await gradeAnswers("01-pets", answers, ["--course", course]);
  expect([right.score, extra.score, notAList.score]).toEqual([100, 100, 0]);
  expect(extra.notices).toMatchObject([{ doubt: { id: "course-tests" } }]);
});

test("right answers with one token changed are all graded, and change nobody else's mark", async () => {
  const random = randomFrom("one-token edits");
  const tokens = Array.from(jsTokens(PETS), ({ value }) => value);
  const places = [...tokens.keys()].filter((index) => tokens[index].trim());
  const others = [
    ...new Set(places.map((index) => tokens[index])),
    "await",
    "let",
    "#x",
    "yield",
    "super",
    "enum",
  ];
  const answers = {};
  for (let count = 0; count < 30; count++) {
    const place = random.pick(places);
    const replacement = random.pick(["", random.pick(others), `${random.pick(others)} ${tokens[place]}`]);
    answers[`edit ${count}`] = tokens.with(place, replacement).join("");
    if (count % 10 === 0) answers[`right ${count}`] = PETS;
  }
  // It throws if any is not graded.
  const results = await gradeAnswers("01-pets", answers, ["--course", petsCourse()]);
  for (const name of ["right 10", "right 20"]) expect(results[name]).toEqual(results["right 0"]);
  expect(lost(results["right 0"])).toEqual([]);
  expect(Object.values(results).filter(({ score }) => score < 100).length).toBeGreaterThan(15);
  expect(JSON.stringify(results)).not.toMatch(/__typegrade|typegrade:\//);
});
