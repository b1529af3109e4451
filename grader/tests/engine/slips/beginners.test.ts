import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { edited, ROOT, reference, tempFolder, under } from "../../support/files.js";
import { grade, reported } from "../../support/run.js";
import { MENDED, NOTED } from "./made-up/beginners.js";
import { mendedCheck } from "./support.js";

const OWN_TESTS = "src/reminders.test.ts";
const ownTests = readFileSync(join(ROOT, "solutions", "12-test-doubles", OWN_TESTS), "utf8");
const rightAnswer = (folder) => readFileSync(join(import.meta.dirname, "made-up", `${folder}.txt`), "utf8");

function rowsOf(table) {
  return Object.entries(table).flatMap(([folder, slips]) =>
    Object.entries(slips).map(([name, [line, message, changes]]) => {
      const lines = rightAnswer(folder)
        .split("\n")
        .map((text, index) => (index + 1 in changes ? changes[index + 1] : text));
      return { folder, name, line, message, text: lines.filter((text) => text !== null).join("\n") };
    }),
  );
}

const [mended, noted] = [rowsOf(MENDED), rowsOf(NOTED)];
const right = Object.keys(MENDED).map((folder) => ({
  folder,
  name: `right ${folder}`,
  text: rightAnswer(folder),
}));
const doubles = { folder: "12-test-doubles", text: reference("12-test-doubles") };
const inOwnTests = [
  {
    ...doubles,
    name: "a test without async",
    tests: edited(ownTests, "async () =>", "() =>"),
    message: /Put async/,
  },
  {
    ...doubles,
    name: "a test without a bracket",
    tests: edited(ownTests, "toBe(true);", "toBe(true;"),
    message: /missing \)/,
  },
];

const rows = [...mended, ...noted, ...right, ...inOwnTests];
const files = rows.map(({ folder, text, tests = ownTests }, index) =>
  under(`s${index}/${folder}`, {
    "src/index.ts": text,
    ...(folder === doubles.folder && { [OWN_TESTS]: tests }),
  }),
);
const exercises = Object.keys(MENDED).flatMap((folder) => ["--exercise", folder]);
const { byId } = await grade([tempFolder(Object.assign({}, ...files)), "--jobs", "1", ...exercises]);

function resultOf(name) {
  const index = rows.findIndex((row) => row.name === name);
  return byId[`s${index}`].exercises.find(({ folder }) => folder === rows[index].folder);
}

const publicPasses = ({ checks }) =>
  checks.filter(({ hidden, status }) => !hidden && status === "passed").length;

test.each(mended)("$folder: $name is named at its line, and mended", ({ folder, name, line, message }) => {
  const check = mendedCheck(resultOf(name));
  expect(check).toMatchObject({ hidden: false, location: { line }, message: expect.stringMatching(message) });
  expect(check.mend.passed).toBe(publicPasses(resultOf(`right ${folder}`)));
});

test.each(noted)("$folder: $name gets a note at its line", ({ name, line, message }) => {
  expect(resultOf(name).notices).toMatchObject([
    { location: { line }, message: expect.stringMatching(message) },
  ]);
});

test.each(inOwnTests)("$name is mended in the student's own tests", ({ name, message }) => {
  const check = mendedCheck(resultOf(name));
  expect(check).toMatchObject({ location: { file: OWN_TESTS }, message: expect.stringMatching(message) });
  expect(check.mend.passed).toBe(check.mend.tried);
});

test("the public failures that one slip causes are reported once", () => {
  const failures = reported(resultOf("for in")).filter(({ hidden }) => !hidden);
  expect(failures.map(({ heading }) => heading)).toEqual(["`in` should be `of`"]);
});
