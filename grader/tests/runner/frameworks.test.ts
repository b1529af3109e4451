import { beforeAll, expect, test } from "vitest";
import { answerOf, exerciseOf, readAssignment } from "../support/assignments.js";
import { tempFolder, under } from "../support/files.js";
import { byTitle } from "../support/probes.js";
import { grade } from "../support/run.js";

// Each title says what Jest 29, Mocha 10, Jasmine 5 or Node 20's own runner makes of that test.

const NAMES = [
  ...["jest-commonjs", "jest-typescript", "jest-page", "mocha", "mocha-jsdom", "node-test", "jasmine"],
  "scripts",
];
const assignments = Object.fromEntries(NAMES.map((name) => [name, readAssignment(name)]));
let results = {};

beforeAll(async () => {
  const all = (filesOf) => Object.assign({}, ...NAMES.map((name) => under(name, filesOf(assignments[name]))));
  const course = tempFolder(under("exercises", all(exerciseOf)));
  const graded = await grade([tempFolder(all(answerOf)), "--course", course, "--jobs", "1"]);
  results = Object.fromEntries(graded.results.submissions[0].exercises.map((each) => [each.folder, each]));
});

test.each(NAMES)("%s: each test gets its own framework's verdict", (name) => {
  const { checks } = results[name];
  expect(checks.map(({ title }) => title)).toEqual(assignments[name].titles);
  expect(checks.filter(({ title, status }) => (status === "passed") !== title.startsWith("ok: "))).toEqual(
    [],
  );
  expect(JSON.stringify(checks)).not.toContain("__typegrade");
});

test.each([
  ["jest-commonjs", "fails: toBe", { expected: "5", received: "4" }],
  ["mocha", "fails: expect", { expected: "3", received: "2" }],
  ["node-test", "fails: t.assert", { expected: "3", received: "2" }],
  ["jasmine", "fails: toBe", { expected: "3", received: "2" }],
])("%s: a failure has both values, the answer's line and the test's", (name, title, values) => {
  expect(byTitle(results[name])[title]).toMatchObject({
    ...values,
    location: { file: "src/index.js" },
    test: { code: expect.stringContaining(title) },
  });
});
