import { join } from "node:path";
import { expect, test } from "vitest";
import { VI_NAMES, VITEST_NAMES } from "../../src/host/course/test-modules.js";
import { edited, tempFolder, under } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { typegrade } from "../support/run.js";

const [RUBRIC, TESTS, TYPES] = ["exercise.ts", "tests/behaviour.test.ts", "tests/types.test-d.ts"];
const option = (text) => [RUBRIC, "timeLimit: 0.5", text, 4];

test.each([
  [RUBRIC, 'theClass("Cat")', 'theClass("Cat"]', 7, "Fix this syntax error"],
  [RUBRIC, /theClass/g, "theClas", 7, "Did you mean theClass?"],
  [RUBRIC, "theClass, ", "", 7, 'Add: import { theClass } from "typegrade"'],
  [RUBRIC, ".implements(", ".implement(", 7, "Did you mean implements?"],
  [RUBRIC, '.neverNames("Cat")', '.satisfies("x", (s) => s.no.such)', 8, 'The rule of "x" threw'],
  [...option('entry: "../main.ts"'), "entry must be a TypeScript or JavaScript file inside"],
  [...option('keptIn: "/labs"'), "keptIn must be a folder inside"],
  [...option('exportsOptional: "yes"'), "must be true or false"],
  [...option("compilerOptions: { strict: false }"), 'cannot set "strict"'],
  [RUBRIC, '.implements("IPet")', '.implements("IPet<1 | 2>")', 7, "not a type that a rubric can ask for"],
  [...option("behavior: []"), "Did you mean behaviour?"],
  [TESTS, 'toBe("");', 'toBe("";', 7, "Fix this syntax error"],
  [TESTS, "../src/index", "./src/index", 2, 'the answer is "../src/index"'],
  [TESTS, '"vitest"', '"@jest/globals"', 1, "It can import vitest"],
  [TESTS, /\bexpect\b/g, "expct", 1, "Did you mean expect?"],
  [TESTS, "expect, test", "expect", 3, 'Add: import { test } from "vitest"'],
  [TESTS, "test }", 'test, vi } from "vitest"; vi.mok("x"); import {}', 1, "Did you mean mock?"],
  [TESTS, /chorus\b(?! of)/g, "chorous", 2, "Did you mean chorus?"],
  [TESTS, /$/, 'throw new Error("later");', 9, "throws before any test"],
  [TYPES, /IPet/g, "IPets", 2, "Did you mean IPet?"],
])("%s with %s as %s is the course's mistake", async (file, from, to, line, fix) => {
  const cwd = petsCourse({ "src/index.ts": PETS, [file]: edited(PETS_EXERCISE[file], from, to) });
  const { code, stdout, stderr } = await typegrade(["test"], { cwd });
  expect(stderr).toContain(
    `The course has a mistake in ${join(cwd, "exercises", "01-pets", file)}:${line}\n`,
  );
  expect(stderr).toContain(fix);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
});

test("in a handout, what the student has deleted is not the course's mistake", async () => {
  const rubric = edited(PETS_EXERCISE[RUBRIC], /.*theFunction\("chorus"\).*/, "");
  const cwd = tempFolder({
    ...under("exercises/01-pets", {
      ...PETS_EXERCISE,
      [RUBRIC]: edited(rubric, "timeLimit: 0.5", 'given: ["src/support.ts"]'),
      "src/index.ts": edited(PETS, /export function.*/s, ""),
    }),
    ".stubs/01-pets/src/index.ts.txt": "",
    ".stubs/01-pets/src/support.ts.txt": "export const LEGS = 4;",
  });
  const { code, stdout } = await typegrade(["test"], { cwd });
  expect(stdout).toMatch(/✗[\s\S]*chorus/);
  expect(code).toBe(1);
});

test("the names that tests may import are the ones that the runner has", async () => {
  const same = `import * as all from "vitest";
    all.test("same", () => all.expect([Object.keys(all).sort(), Object.keys(all.vi).sort()])
      .toEqual(${JSON.stringify([VITEST_NAMES.toSorted(), VI_NAMES.toSorted()])}));`;
  const cwd = tempFolder(
    under("exercises/01-names", {
      "exercise.ts": `import { theTests } from "typegrade";
        export default { title: "Names", behaviour: [theTests("same")] };`,
      "src/index.ts": "export const a = 1;",
      "tests/names.test.ts": same,
    }),
  );
  const { stdout } = await typegrade(["test"], { cwd });
  expect(stdout, "Bring src/course/test-modules.ts up to date.").toContain("100/100");
});
