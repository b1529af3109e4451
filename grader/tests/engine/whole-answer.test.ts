import { expect, test } from "vitest";
import { behaviourTests, from, gradeLabs, typeTests } from "../support/labs.js";
import { lost, reported } from "../support/run.js";

const POT = "interface Pot { litres: number }\n";
const COIN = "export interface Coin { pence: number }";
const DOUBLE = "export const double = (n: number): number => n * 2;";
const HALF = "export const half = (n: number): number => n / 2;";
const THROWS = 'throw new Error("Not written yet");';
const ZOO = 'namespace Zoo { export class Owl { call() { return "hoo"; } } }';

const ROW = `export type Row<N extends number, Cells extends string[] = []> =
  Cells["length"] extends N ? Cells : Row<N, [...Cells, string]>;`;
const rowLab = (length, answers) => ({
  rubric: 'types: [theTests("t")]',
  files: typeTests(
    from("type Row"),
    `declare const size: Row<${length}>["length"];\n// check: t\nexpectType<${length}>(size);`,
  ),
  answers,
});

const results = await gradeLabs({
  pots: {
    rubric:
      'exportsOptional: true, structure: [theInterface("Pot").has("litres"), theCode().avoidsAny()], behaviour: [theTests("t")]',
    files: behaviourTests(from("size"), 'test("t", () => expect(size).toBe(2));'),
    reference: { "index.ts": "const size = 2;" },
    answers: {
      function: `${POT}const size = 2;\nfunction fill(pot: any) { return 1; }`,
      arrow: `${POT}const size = 2;\nconst fill = (pot: any) => 1;`,
      "a tested value": `${POT}const size = JSON.parse("2");`,
      demonstration: `${POT}const size = 2;\nconst tried = JSON.parse("2");`,
    },
  },
  coins: {
    rubric: 'types: [theTests("Coin"), theTests("Note")]',
    files: typeTests(
      `${from("type Coin", "coin")}\n${from("type Note", "note")}`,
      "// check: Coin\nexpectAssignable<Coin>({ pence: 5 });\n// check: Note\nexpectAssignable<Note>({ pounds: 5 });",
    ),
    reference: { "coin.ts": COIN, "note.ts": "export interface Note { pounds: number }" },
    answers: {
      "no file": { "index.ts": "", "coin.ts": COIN },
      "no export": { "index.ts": "", "coin.ts": COIN, "note.ts": "interface Note { pounds: number }" },
      empty: { "index.ts": "", "coin.ts": COIN, "note.ts": "export interface Note {}" },
    },
  },
  kit: {
    rubric: 'behaviour: [theTests("1 + 1"), theTests("1 / 1")]',
    files: {
      ...behaviourTests(from("double"), 'test("1 + 1", () => expect(double(2)).toBe(4));'),
      "tests/half.test.ts": `import { expect, test } from "vitest";\n${from("half", "half")}\ntest("1 / 1", () => expect(half(4)).toBe(2));`,
    },
    reference: { "index.ts": DOUBLE, "half.ts": HALF },
    answers: { right: { "index.ts": DOUBLE, "half.ts": HALF }, "no file": DOUBLE },
  },
  secret: {
    files: {
      "exercise.ts": `import { defineExercise, theCode, theHiddenTests, theTests } from "typegrade";
export default defineExercise({
  title: "Lab",
  structure: [theCode().compiles(), theCode().avoidsSuppressions()],
  behaviour: [theTests("t"), theHiddenTests("h")],
});`,
      ...behaviourTests(from("double"), 'test("t", () => expect(double(2)).toBe(4));'),
      "hidden/half.test.ts": `import { expect, test } from "vitest";\n${from("half", "half")}\ntest("h", () => expect(half(4)).toBe(2));`,
    },
    reference: { "index.ts": DOUBLE, "half.ts": HALF },
    answers: {
      "a type error": { "index.ts": DOUBLE, "half.ts": `${HALF}\nconst n: number = "";\n// @ts-ignore` },
      "a syntax error": { "index.ts": DOUBLE, "half.ts": `${HALF}\nhalf(` },
      imported: { "index.ts": `import "./half";\n${DOUBLE}`, "half.ts": `${HALF}\nconst n: number = "";` },
    },
  },
  root: {
    rubric: 'behaviour: [theTests("finds"), theTests("refuses")]',
    files: behaviourTests(
      from("root"),
      'test("finds", () => expect(root(9)).toBe(3));\ntest("refuses", () => expect(() => root(-1)).toThrow());',
    ),
    answers: {
      stub: `export function root(n: number): number { ${THROWS} }`,
      "with a comment": `// Later.\nexport const root = (n: number): number => { ${THROWS} };`,
      begun: `export function root(n: number): number { if (n < 0) throw new Error("No"); return 0; }`,
    },
  },
  owl: {
    rubric: 'exportsOptional: true, behaviour: [theTests("t")]',
    files: behaviourTests(from("owl"), 'test("t", () => expect(owl.call()).toBe("hoo"));'),
    answers: {
      used: { "index.ts": '/// <reference path="./owl.ts" />\nconst owl = new Zoo.Owl();', "owl.ts": ZOO },
      reopened: {
        "index.ts": "namespace Zoo {\nexport const one = new Owl(); }\nconst owl = Zoo.one;",
        "owl.ts": ZOO,
      },
      "in one file": `${ZOO}\nconst owl = new Zoo.Owl();`,
    },
  },
  purr: {
    rubric: `structure: [theClass("Cat").isExported(), theClass("Cat").satisfies("purrs", ({ type }) => type.getPropertyOrThrow("purr") && "")]`,
    reference: { "index.ts": "export class Cat { purr() {} }" },
    answers: { odd: "export class Cat { hiss() {} }", right: "export class Cat { purr() {} }" },
  },
  row400: rowLab(400, { first: ROW }),
  row600: rowLab(600, { "beside another": ROW, alone: ROW }),
});

test.each(["function", "arrow", "a tested value"])("with exportsOptional, any is found in %s", (name) => {
  expect(lost(results.pots[name])).toEqual([expect.stringMatching(/^No any/)]);
});

test("with exportsOptional, demonstration code is still left alone", () => {
  expect(lost(results.pots.demonstration)).toEqual([]);
});

test.each([
  ["no file", /There is no src\/note\.ts yet/],
  ["no export", /Put export in front/],
  ["empty", /Note is still empty/],
])("a second file with %s costs only the group that uses it", (name, message) => {
  expect(results.coins[name].score).toBe(50);
  expect(reported(results.coins[name])).toMatchObject([
    { title: "Note", message: expect.stringMatching(message), location: { file: "src/note.ts" } },
  ]);
});

test("a file that only the tests import is part of the answer", () => {
  expect([results.kit.right.score, results.kit["no file"].score]).toEqual([100, 50]);
});

test("a file that only a hidden test imports sways no public check, as at home", () => {
  expect(lost(results.secret["a type error"])).toEqual([]);
  expect(lost(results.secret.imported)).toEqual(["No type errors"]);
  const broken = results.secret["a syntax error"];
  expect(reported(broken)).toMatchObject([{ title: "h", location: { file: "src/half.ts", line: 2 } }]);
  expect(broken.notices).toMatchObject([{ doubt: { id: "syntax-error" } }]);
});

test("titles with the same words are two checks", () => {
  expect(results.kit.right.checks.map(({ id }) => id)).toEqual(["behaviour/1-1", "behaviour/1-1--2"]);
});

test("a stub that throws earns nothing from a test that expects an error", () => {
  const { stub, begun, "with a comment": commented } = results.root;
  expect([stub.score, commented.score, begun.score]).toEqual([0, 0, 50]);
  expect(stub.started).toBe(false);
});

test.each(["used", "reopened"])("a namespace that is %s across files is refused by name", (name) => {
  const result = results.owl[name];
  expect(reported(result)).toMatchObject([
    { message: expect.stringMatching(/Namespaces across files are not supported/), location: { line: 2 } },
  ]);
  expect(result.notices).toContainEqual(expect.objectContaining({ doubt: expect.anything() }));
});

test("a namespace within one file works", () => {
  expect(results.owl["in one file"].score).toBe(100);
});

test("a rule that throws on one odd answer costs that check, and the teacher is told", () => {
  expect([results.purr.odd.score, results.purr.right.score]).toEqual([50, 100]);
  expect(results.purr.odd.notices).toMatchObject([{ doubt: { id: "rule-threw" } }]);
});

test("a costly type gets the same mark whatever is marked with it", () => {
  expect(Object.values(results.row600).map(({ score }) => score)).toEqual([100, 100]);
});
