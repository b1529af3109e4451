import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { edited, readFiles, tempFolder, under, writeFiles } from "../support/files.js";
import { zipOf } from "../support/handed-in.js";
import { bytesBelow } from "../support/packing.js";
import { grade, lost, run, typegrade } from "../support/run.js";
import { ANSWER, SOLUTION, STARTER } from "../support/shop-assignment.js";
import { watchPlainly } from "../support/watching.js";

async function adopt(starter, solution) {
  const projects = tempFolder({ ...under("starter", starter), ...under("solution", solution) });
  const before = bytesBelow(projects);
  const cwd = tempFolder();
  const args = ["adopt", join(projects, "starter"), "--solution", join(projects, "solution")];
  const outcome = await typegrade(args, { cwd });
  expect(bytesBelow(projects)).toEqual(before);
  return { ...outcome, cwd, output: (outcome.stdout + outcome.stderr).replace(/\s+/g, " ") };
}

describe("an assignment for Jest", () => {
  const RIGHT = { ...STARTER, ...ANSWER };
  const RECEIPT = "the receipt has a line for each item";
  const adopted = { cwd: "", code: 0, output: "" };
  beforeAll(async () => {
    Object.assign(adopted, await adopt(STARTER, SOLUTION));
    expect(adopted.code, adopted.output).toBe(0);
  });

  test("is written as a short rubric, beside its tests as they were", () => {
    const files = readFiles(join(adopted.cwd, "exercises", "01-shop"));
    expect(files["exercise.ts"]).toMatchInlineSnapshot(`
      "import { defineExercise, theHiddenTests, theTests } from "typegrade";

      export default defineExercise({
        title: "The shop",
        keptIn: ".",
        entry: "src/cart.js",
        editable: ["src/print/receipt.js"],
        given: ["src/prices.js"],
        packages: ["shout", "twice"],
        tests: {
          framework: "jest",
          files: ["src/cart.test.js", "hidden/test/empty.js", "test/receipt.js"],
          helpers: ["test/fixtures/receipt.txt", "hidden/test/fixtures/receipt.txt"],
          runSkipped: true,
          leftOut: ["the cart > gives a discount"],
        },
        // onceStarted(): this passes with no work done, so it counts only once another check passes.
        behaviour: [
          // src/cart.test.js
          theTests("the cart > has a total").onceStarted(),
          theTests('the cart > costs what ["tea"] cost'),
          theTests('the cart > costs what ["tea","jam"] cost'),
          theTests("the cart > counts its items"),
          // test/receipt.js
          theTests("the receipt has a line for each item"),
          // hidden/test/empty.js
          theHiddenTests("an empty cart is free"),
        ],
      });
      "
    `);
    for (const path of ["src/cart.test.js", "test/receipt.js", "test/fixtures/receipt.txt", "README.md"])
      expect(files[path]).toBe(STARTER[path]);
  });

  test("names what the solution fails, what the starter passes and what cannot work", () => {
    expect(adopted.output).toMatch(/left out: the cart > gives a discount \(src\/cart\.test\.js:10\)/);
    expect(adopted.output).toContain("another test passes: the cart > has a total");
    expect(adopted.output).toContain('test/till.js:2: "child_process" needs another process');
    expect(adopted.output).toContain("not installed or are too large: absent");
  });

  test("marks students' copies as they are", async () => {
    const { "src/cart.js": cart, "src/print/receipt.js": receipt } = ANSWER;
    const copies = {
      whole: RIGHT,
      untouched: STARTER,
      cheats: {
        ...STARTER,
        "src/cart.test.js": 'test("counts its items", () => {});',
        "src/__mocks__/cart.js": cart,
        "test/fixtures/receipt.txt": "",
      },
      tinkers: {
        ...RIGHT,
        "package.json": "{ not JSON",
        "test/receipt.js": "throw new Error(",
        "node_modules/shout/index.js": "module.exports = () => '';",
        "dist/src/cart.js": STARTER["src/cart.js"],
        "coverage/index.html": "<html></html>",
      },
      helpers: {
        ...RIGHT,
        "src/cart.js": 'require("twice");\nmodule.exports = require("../lib/mine");',
        "lib/mine.js": edited(cart, "./prices", "../src/prices"),
      },
      windows: { ...RIGHT, "src/cart.js": Buffer.from(`\ufeff${cart.replaceAll("\n", "\r\n")}`, "utf16le") },
      nested: { ...STARTER, ...under("final", RIGHT) },
      loose: { "cart (1).js": cart, "receipt.js": receipt },
      "only-src": { "cart.js": cart, "print/receipt.js": receipt, "prices.js": "", "cart.test.js": "" },
      half: { ...RIGHT, "src/print/receipt.js": "exports.receipt = ((((( => ] ;; {" },
      unexported: { ...RIGHT, "src/print/receipt.js": edited(receipt, "exports.", "const ") },
      "own-package": {
        ...RIGHT,
        "src/print/receipt.js": `exports.receipt = require("mine");`,
        "node_modules/mine/index.js": `module.exports = () => "TEA\\nJAM\\n";`,
      },
      deleted: { "src/print/receipt.js": receipt },
      "own-prices": {
        ...RIGHT,
        "src/prices.js": "exports.of = { tea: 3, jam: 4 };",
        "src/cart.js": edited(cart, "prices[", "prices.of["),
      },
    };
    const folders = Object.entries(copies).map(([name, files]) => under(name, files));
    const top = tempFolder(Object.assign({ "zipped.zip": zipOf(under("shop-main", RIGHT)) }, ...folders));
    const { results, byId } = await grade([top, "--jobs", "1"], { cwd: adopted.cwd });

    const outcomes = results.submissions.map(({ id, reason, score, notices, exercises }) => {
      const all = [...notices, ...exercises.flatMap((each) => each.notices)];
      return [id, [reason ?? score, ...all.flatMap(({ doubt }) => doubt?.id ?? [])].join(" ")];
    });
    expect(Object.fromEntries(outcomes)).toMatchInlineSnapshot(`
      {
        "cheats": "0",
        "deleted": "16",
        "half": "84 syntax-error",
        "helpers": "100",
        "loose": "100",
        "nested": "100 marked-elsewhere",
        "only-src": "100",
        "own-package": "84 unlisted-package",
        "own-prices": "66 given-changed",
        "tinkers": "100",
        "unexported": "84",
        "untouched": "0",
        "whole": "100",
        "windows": "100",
        "zipped": "100",
      }
    `);
    expect(lost(byId.half.exercises[0])).toEqual([RECEIPT]);
    expect(byId.unexported.exercises[0].notices).toMatchObject([
      { message: expect.stringContaining("module.exports = { receipt };"), location: { line: 2 } },
    ]);
  });

  test("gives a handout that a student can watch, reset and have autograded", async () => {
    const cwd = tempFolder();
    const handedOut = await typegrade(["handout", cwd], { cwd: adopted.cwd });
    expect(handedOut.code, handedOut.stderr).toBe(0);
    const exercise = join(cwd, "exercises", "01-shop");
    const asHandedOut = readFiles(exercise);
    expect(Object.keys(asHandedOut).filter((path) => /hidden|empty/.test(path))).toEqual([]);

    const { next, press, exited } = watchPlainly(cwd);
    await next(/Checked 01-shop: 0\//);
    writeFiles(exercise, ANSWER);
    await next(/Checked 01-shop: (\d+)\/\1\b/);
    press("q");
    await exited;

    // The handout's own grader, which has no bundler, on a copy of the teacher's own starter.
    const own = (...args) => run(process.execPath, [join(cwd, "grader/bin/typegrade.js"), ...args], { cwd });
    const out = tempFolder();
    await own("autograde", tempFolder(RIGHT), "--platform", "gradescope", "--no-hidden", "--out", out);
    const { tests } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
    expect(tests.filter(({ status }) => status === "passed")).toHaveLength(5);

    await own("reset", "shop");
    expect(readFiles(exercise)).toEqual(asHandedOut);
  });

  test("has mutants of its JavaScript", async () => {
    const { stdout } = await typegrade(["verify", "--mutants", "--jobs", "1"], { cwd: adopted.cwd });
    expect(stdout).toMatch(/01-shop: ([1-9]\d*) of \1 mutants caught/);
  });
});

test("a solution in TypeScript brings structure checks, which work once they are switched on", async () => {
  const starter = {
    "tsconfig.json": '{ // Made up.\n "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "package.json": '{ "name": "pets" }',
    "src/pets.ts": "export interface Pet { speak(): string }\n",
    "src/pets.spec.ts": `import { expect, it } from "@jest/globals";
      import { Cat } from "@/pets";
      it("a cat speaks", () => expect(new Cat().speak()).toBe("meow"));`,
  };
  const pets = `export interface Pet { speak(): string }
    export class Cat implements Pet { speak(): string { return "meow"; } }`;
  const { cwd, code, output } = await adopt(starter, { "src/pets.ts": pets });
  expect(code, output).toBe(0);

  const rubric = join(cwd, "exercises", "01-pets", "exercise.ts");
  const switchedOn = edited(readFileSync(rubric, "utf8"), /\/\/ (?=structure| {2}the|\],)/g, "");
  writeFiles(cwd, { "exercises/01-pets/exercise.ts": switchedOn });
  const answers = { right: pets, untyped: edited(pets, " implements Pet", ""), stub: starter["src/pets.ts"] };
  const files = Object.entries(answers).map(([name, text]) => [`${name}/src/pets.ts`, text]);
  const { byId } = await grade([tempFolder(Object.fromEntries(files)), "--jobs", "1"], { cwd });
  expect([byId.right.score, byId.stub.score]).toEqual([100, 0]);
  expect(lost(byId.untyped.exercises[0])).toEqual(["Cat implements Pet"]);
});

describe("a Mocha monorepo whose tsconfig.json has a mistake", () => {
  const ADD = "function add(a, b) { return a + b; }\nmodule.exports = { add };";
  const HALVE = "export default function halve(n) { return n / 2; }";
  const starter = {
    "package.json": '{ "name": "sums", "main": "lib/index.js", "scripts": { "test": "mocha" } }',
    "tsconfig.json": '{\n"compilerOptions": { "strict" true } }',
    "lib/index.js": 'module.exports = require("./add");',
    "lib/add.js": "function ___ fill this in (",
    "parts/halve/package.json": '{ "name": "@sums/halve", "main": "halve.mjs" }',
    "parts/halve/halve.mjs": "",
    "test/add.js": `const { add } = require("..");
      const assert = require("assert");
      it("works", () => assert.equal(add(1, 2), 3));
      it("", () => {});`,
    "test/halve.js": `import halve from "@sums/halve";
      import assert from "assert";
      for (const n of [2, 4]) it(\`halves \${n}\`, () => assert.equal(halve(n), n / 2));
      describe("of zero", () => it("works", () => assert.equal(halve(0), 0)));`,
  };
  const solution = { "lib/add.js": ADD, "parts/halve/halve.mjs": HALVE };
  const adopted = { cwd: "", code: 0, output: "" };
  beforeAll(async () => {
    Object.assign(adopted, await adopt(starter, solution));
    expect(adopted.code, adopted.output).toBe(0);
  });

  test("has the mistake named, and the test with no title", () => {
    expect(adopted.output).toMatch(/test with no title.* test\/add\.js/);
    expect(adopted.output).toMatch(/settings in them may be missed.* tsconfig\.json:2: ':' expected/);
  });

  test("marks each part by itself, wherever Node would find it", async () => {
    const { "lib/add.js": _add, "parts/halve/halve.mjs": _halve, ...rest } = starter;
    const copy = (add, halve) => ({ ...rest, "lib/add.js": add, "parts/halve/halve.mjs": halve });
    const copies = {
      untouched: starter,
      throws: copy(`${ADD}\nthrow new Error("one");`, `${HALVE}\nthrow new Error("two");`),
      "one-throws": copy(ADD, `${HALVE}\nthrow new Error("two");`),
      renamed: { ...rest, "lib/add.js": ADD, "lib/half.js": HALVE },
      unreadable: copy("((((( => ] ;; {", "((((( => ] ;; {"),
      unexported: copy(ADD.split("\n")[0], edited(HALVE, "default ", "")),
      "other-endings": { ...rest, "lib/add/index.js": ADD, "parts/halve/halve.js": HALVE },
      "beside-stub": { ...starter, ...solution, "lib/add.js": starter["lib/add.js"], "lib/add.ts": ADD },
      moved: { "test/add.js": starter["test/add.js"], "source/add.js": ADD },
    };
    const top = tempFolder(
      Object.assign({}, ...Object.entries(copies).map(([name, files]) => under(name, files))),
    );
    const { byId } = await grade([top, "--jobs", "1"], { cwd: adopted.cwd });
    const work = (id) => byId[id].exercises[0];
    const shown = (id) => work(id).checks.filter(({ status }) => status === "failed");

    expect(["other-endings", "beside-stub", "moved"].map((id) => byId[id].score)).toEqual([100, 100, 25]);
    expect(byId["one-throws"].score).toBe(25);
    expect(work("renamed").notices).toMatchObject([{ doubt: { id: "file-renamed" } }]);
    expect(work("untouched")).toMatchObject({ started: false, score: 0, notices: [] });
    for (const id of ["throws", "unreadable"])
      expect(shown(id).map(({ location }) => location.file)).toEqual(Object.keys(solution));
    expect(work("unexported").started).toBe(true);
    expect(JSON.stringify(work("unexported"))).toMatch(/module\.exports = \{ add \};/);
    expect(JSON.stringify(work("unexported"))).toMatch(/export default halve;/);
  });

  test("tells a student in their own copy how to check it, and names no grader that the copy lacks", async () => {
    const cwd = tempFolder({ ...starter, "lib/add.js": ADD });
    const tested = await typegrade(["test", "--course", adopted.cwd], { cwd });
    expect(tested.stdout).toMatch(/not the folder that you are in.* autograde --platform junit/);
    const { stdout } = await typegrade(["autograde", "--platform", "junit", "--course", adopted.cwd], {
      cwd,
    });
    expect(stdout).toContain("Points 25/100");
    expect(stdout).not.toContain("grader/bin");
  });
});

test("with the two projects swapped, nothing is written", async () => {
  const tests = {
    "a.test.js": 'test("one", () => expect(require("./a")).toBe(1));',
    "package.json": "name: a",
  };
  const { code, output, cwd } = await adopt({ ...tests, "a.js": "module.exports = 1;" }, { "a.js": "" });
  expect([code, existsSync(join(cwd, "exercises"))]).toEqual([2, false]);
  expect(output).toMatch(/passes no test here.* one \(a\.test\.js:1\).*starter comes first/);
  expect(output).toMatch(/may be missed.* package\.json:1/);
});

test("a course is never written inside the starter", async () => {
  const cwd = tempFolder({ ...STARTER, ...under("solution", ANSWER) });
  const { code, stderr } = await typegrade(["adopt", ".", "--solution", "solution"], { cwd });
  expect([code, existsSync(join(cwd, "exercises"))]).toEqual([2, false]);
  expect(stderr).toContain("--course");
});
