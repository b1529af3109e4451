import { expect, test } from "vitest";
import { edited } from "../support/files.js";
import { gradePets } from "../support/pets-answers.js";
import { PETS, PETS_EXERCISE } from "../support/pets-course.js";
import { lost, reported } from "../support/run.js";

const BARE = PETS.replaceAll("export ", "");
const RIGHT = {
  "nothing exported": BARE,
  "some exported": edited(PETS, "export class", "class"),
  "all exported": PETS,
  "an export list": `${BARE}export { Cat, chorus as sing };`,
  "a default export": edited(BARE, "class Cat", "export default class Cat"),
  "demonstration code": `${BARE}let [a, { b }] = JSON.parse("[1, {}]");\nconsole.log(a++, b) // the end`,
  "a local name that a re-export also has": {
    "index.ts": 'export * from "./pets";\nconst chorus = 1;\nconsole.log(chorus);',
    "pets.ts": PETS,
  },
};
const SLIP = edited(BARE, " implements IPet", "");

const rubric = edited(PETS_EXERCISE["exercise.ts"], "timeLimit:", "exportsOptional: true, timeLimit:");
const stub = PETS_EXERCISE["src/index.ts"].replaceAll("export ", "");
const results = await gradePets({ ...RIGHT, slip: SLIP, stub, empty: "" }, { "exercise.ts": rubric });

test.each(Object.keys(RIGHT))("full marks with %s", (name) => {
  expect(lost(results[name])).toEqual([]);
});

test("lines and sources stay as they were handed in", () => {
  expect(reported(results.slip)).toMatchObject([{ title: "Cat implements IPet", location: { line: 6 } }]);
  expect(results.slip.sources).toEqual({ "src/index.ts": SLIP });
});

test("a stub and an empty file still get 0", () => {
  expect([results.stub.score, results.empty.score]).toEqual([0, 0]);
});
