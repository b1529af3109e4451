import { describe, expect, test } from "vitest";
import { readCourse } from "../../src/host/course/read-course.js";
import { readSettings } from "../../src/host/course/read-settings.js";
import { tempFolder } from "../support/files.js";
import { behaviourTests, from, gradeLabs, labsCourse, typeTests } from "../support/labs.js";
import { lost, typegrade } from "../support/run.js";

const CHECKS = 'structure: [theFunction("f").isExported(), theCode().compiles(), theCode().avoidsAny()]';
const using = (code) => `export function f() { return 1; }\n${code}`;
const compiling = (options, answers) => ({
  rubric: `${CHECKS}, compilerOptions: ${JSON.stringify(options)}`,
  answers,
});

const GROUPS = using("Object.groupBy([1], String);");
const ON_A_PARAMETER = using(
  "const given = (a: object, b: unknown, c: number) => {};\nclass A { m(@given a: 1) {} }",
);
const TYPES = typeTests(from("f"), "// check: t\nexpectType<number>(f());");
const BEHAVIOUR = behaviourTests(from("f"), 'test("b", () => expect(f()).toBe(1));');
const MANY = 'Array.from({ length: 25 }, (_, n) => theFunction("f").isExported().titled(`n${n}`))';

const results = await gradeLabs(
  {
    usual: compiling(
      {},
      {
        groups: GROUPS,
        decorator: ON_A_PARAMETER,
        fetch:
          using(`export const reply = () => new Response("a", { headers: new Headers({ a: "b" }) }).text();
          export const method: string = new Request("http://example.invalid", { body: new FormData() }).method;
          export const size = new File([new Blob(["a"])], "a").size, stream = new ReadableStream<string>().locked;`),
        "fetch, misused": using("const status: string = new Response().status;"),
        newer: using(`import { gzipSync } from "node:zlib";
          using stack = new DisposableStack();
          stack.defer(() => gzipSync("a"));
          new AsyncDisposableStack().use(null), new SuppressedError(1, 2);
          Atomics.add(new Int32Array(new SharedArrayBuffer(4)), 0, 1);`),
      },
    ),
    newest: compiling(
      { lib: ["ESNext"] },
      { groups: GROUPS, helpers: using("[1].values().map(String).toArray();") },
    ),
    oldest: compiling(
      { lib: ["es2015"], target: "ES2015" },
      { flat: using("[[1]].flat();"), big: using("1n;"), plain: using("") },
    ),
    page: compiling(
      { lib: ["es2022", "dom"] },
      { page: using("const t = (): string => document.title + new Response().url;") },
    ),
    decorated: compiling({ experimentalDecorators: true }, { decorator: ON_A_PARAMETER }),
    data: {
      rubric: `${CHECKS}, given: ["src/prices.json", "src/notes.txt", "src/old.js"]`,
      files: {
        "src/prices.json": '{ "tea": 2 }',
        "src/notes.txt": "Not (code",
        "src/old.js": "export const one = (a) => 1;",
      },
      answers: {
        right: using(
          'import prices from "./prices.json" with { type: "json" };\nexport const tea: number = prices.tea;',
        ),
        helper: using('import { one } from "./old.js";\nexport const count: number = one("a");'),
        wrong: using('import prices from "./prices.json";\nexport const tea: string = prices.tea;'),
      },
    },
    all: {
      rubric: `structure: ${MANY}, types: [theTests("t")], behaviour: [theTests("b")]`,
      files: { ...TYPES, ...BEHAVIOUR },
      answers: { right: using("") },
    },
    two: { rubric: `${CHECKS}, types: [theTests("t")]`, files: TYPES, answers: { right: using("") } },
    own: {
      rubric: `${CHECKS}, types: [theTests("t")], weights: { structure: 3 }`,
      files: TYPES,
      answers: { right: using("") },
    },
  },
  { "typegrade.json": JSON.stringify({ weights: { structure: 10, types: 30, behaviour: 60 } }) },
);

test.each([
  ["usual", "groups", false],
  ["newest", "groups", true],
  ["newest", "helpers", true],
  ["oldest", "flat", false],
  ["oldest", "big", false],
  ["oldest", "plain", true],
  ["page", "page", true],
  ["usual", "decorator", false],
  ["decorated", "decorator", true],
  ["usual", "fetch", true],
  ["usual", "fetch, misused", false],
  ["usual", "newer", true],
  ["data", "right", true],
  ["data", "helper", true],
  ["data", "wrong", false],
])("with the options of %s, %s compiles: %s", (lab, answer, compiles) => {
  expect(lost(results[lab][answer])).toEqual(compiles ? [] : ["No type errors"]);
});

const pointsOf = ({ checks }, layer) =>
  checks.filter((check) => check.layer === layer).reduce((sum, { score }) => sum + score, 0);

test.each([
  ["all", [10, 30, 60]],
  ["two", [25, 75, 0]],
  ["own", [3, 30, 0]],
])("the course's weights, in the exercise %s", (lab, points) => {
  const { right } = results[lab];
  expect(["structure", "types", "behaviour"].map((layer) => pointsOf(right, layer))).toEqual(points);
  expect(right.checks.filter(({ maxScore }) => maxScore === 0)).toEqual([]);
});

test.each([
  [{ compilerOptions: { strict: false } }, 'cannot set "strict"'],
  [{ compilerOptions: { experimentalDecorator: true } }, "Did you mean experimentalDecorators?"],
  [{ compilerOptions: { target: "es5" } }, 'one of "es2015" to'],
  [{ compilerOptions: { lib: "dom" } }, "must be a list of names"],
  [{ compilerOptions: { emitDecoratorMetadata: true } }, 'Set "experimentalDecorators"'],
  [{ compilerOptions: [] }, "must be an object"],
  [{ formatVersion: "1" }, "with no quotes"],
  [{ weights: { behavior: 50 } }, '"weights" must give layers'],
  [{ weights: [25, 25, 50] }, '"weights" must give layers'],
  [{ syntaxSlips: { most: 3, percentOff: 0 } }, '"syntaxSlips" must be like'],
])("%j is refused", (settings, advice) => {
  expect(() => readSettings(tempFolder({ "typegrade.json": JSON.stringify(settings) }))).toThrow(advice);
});

test.each([
  [{ compilerOptions: { lib: ["es2022", "dom.itrable"] } }, 'Did you mean "dom.iterable"?'],
  [{ weights: { structure: 0 } }, "gives those no points"],
])("%j is refused when the exercise is read", async (settings, advice) => {
  const cwd = labsCourse({ lab: { rubric: CHECKS } }, { "typegrade.json": JSON.stringify(settings) });
  const { code, stderr } = await typegrade(["test"], { cwd });
  expect(stderr).toMatch(/mistake in .*typegrade\.json/);
  expect(stderr).toContain(advice);
  expect(code).toBe(2);
});

describe("extras", () => {
  const countedIn = (settings, folders = ["01-pets", "02-more"]) => {
    const rubrics = Object.fromEntries(folders.map((folder) => [`exercises/${folder}/exercise.ts`, ""]));
    const root = tempFolder({ ...rubrics, "typegrade.json": JSON.stringify(settings) });
    return readCourse(root).counted.map(({ id }) => id);
  };

  test("count only where they are chosen", () => {
    expect(countedIn({ extras: ["more"] })).toEqual(["pets"]);
    expect(countedIn({ extras: ["more"], exercises: [1, 2] })).toEqual(["pets", "more"]);
  });

  test("may have been removed, but not misspelt", () => {
    expect(countedIn({ extras: ["more"] }, ["01-pets"])).toEqual(["pets"]);
    expect(() => countedIn({ extras: ["mores"] })).toThrow("Did you mean more?");
  });
});
