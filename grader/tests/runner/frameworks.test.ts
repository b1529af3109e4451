import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { answerOf, exerciseOf, readAssignment } from "../support/assignments.js";
import { tempFolder, under } from "../support/files.js";
import { byTitle } from "../support/probes.js";
import { grade } from "../support/run.js";

// Each title says what Jest 29, Mocha 10, Jasmine 5, vitest or Node 20's own runner makes of that test.
// `jest-26` is what older versions add, and `scripts`, `packages` and `walls` are about this runner alone.

const NAMES = [
  ...[
    "jest-commonjs",
    "jest-typescript",
    "jest-page",
    "jest-26",
    "vitest",
    "mocha",
    "mocha-jsdom",
    "node-test",
  ],
  ...["jasmine", "scripts", "packages", "walls"],
];
let assignments = {};
let results = {};
let connections = 0;
const server = createServer((_request, response) => response.end()).on("connection", () => connections++);
afterAll(() => void server.close());

beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const address = `http://127.0.0.1:${server.address().port}/`;
  assignments = Object.fromEntries(NAMES.map((name) => [name, readAssignment(name, address)]));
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

test.each([
  ["mocha", "fails: assert.throws", "should throw an error"],
  ["mocha", "fails: a spy that was not called", "it is never called"],
  ["jest-page", "fails: no item", "not on the page"],
  ["scripts", "fails: a name that is not there", "The test uses removeCat"],
  ["scripts", "fails: a name below an error", "stopped with an error at src/index.js:9"],
  ["packages", "fails: the answer imports a test tool", 'uses "jest-tiny"'],
  ["packages", "fails: a package starts a process", 'uses "child_process"'],
  ["walls", "fails: XMLHttpRequest", "uses XMLHttpRequest"],
])("%s, %s: the message has the reason", (name, title, words) => {
  expect(byTitle(results[name])[title].message).toContain(words);
});

test("the simulated page reaches no server", () => {
  expect(connections).toBe(0);
});
