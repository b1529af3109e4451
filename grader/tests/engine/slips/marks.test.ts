import { readFileSync } from "node:fs";
import { join } from "node:path";
import jsTokens from "js-tokens";
import { describe, expect, test } from "vitest";
import { randomFrom } from "../../../src/model/random.js";
import { edited, tempFolder } from "../../support/files.js";
import { behaviourTests, from, gradeLabs } from "../../support/labs.js";
import { gradePets } from "../../support/pets-answers.js";
import { PETS, petsCourse } from "../../support/pets-course.js";
import { gradeAnswers, reported, typegrade } from "../../support/run.js";
import { mendedCheck, withMend } from "./support.js";

const SETTINGS = { "typegrade.json": JSON.stringify({ syntaxSlips: { most: 2, percentOff: 10 } }) };
const NO_HIDDEN = { "hidden/types.test-d.ts": undefined, "hidden/behaviour.test.ts": undefined };
const gradeLeniently = (answers, changes = {}) =>
  gradeAnswers("01-pets", answers, ["--course", petsCourse(changes, SETTINGS)]);

const inChorus = (code) => edited(PETS, "  return pets", `  ${code}\n  return pets`);
const ONE = edited(PETS, 'join(", ")', 'join(", "');
const TWO = edited(ONE, "speak(): string {", "def speak(): string {");
const ANSWERS = {
  one: ONE,
  two: TWO,
  three: edited(TWO, "implements", "implement"),
  "else with a condition": inChorus('if (!pets) { return ""; } else (pets.length === 0) { return ""; }'),
  "refused by V8": inChorus("let count = 0;\n  let count = 1;"),
  "a slip and a bug": edited(edited(PETS, '.join(", ")', '.join(", ") + "!"'), "meow`;\n  }", "meow`;"),
  "a stub with a slip": "export interface IPet {}\nexport class Cat {\nexport function chorus() {}\n",
  "an unreadable line": inChorus("if there are no pets then say nothing"),
  "an unreadable method": edited(PETS, "speak(): string {", "speak gives us a string {"),
  "a gap is not mended away": inChorus('if ( === 1) return "one";'),
  "a label is no mend": inChorus("total of pets: 1;"),
  "stops while loading": edited(PETS, "  speak(): string {", "  @override\n  speak(): string {"),
  "a note without //": `${PETS}\nI could not finish the rest, sorry about that!\n`,
  "beyond repair": `${PETS}\n${"I could not finish the rest, sorry about that!\n\n".repeat(3)}`,
  "wrong only where hidden tests look": edited(PETS, "${this.name} says", "Tom says"),
};
const [lenient, strict, handout] = await Promise.all([
  gradeLeniently(ANSWERS),
  gradePets({ one: ONE }),
  gradeLeniently({ one: ONE }, NO_HIDDEN),
]);
const doubtsOf = ({ notices }) => notices.flatMap(({ doubt }) => doubt?.id ?? []);

describe("a course that marks slips as mended", () => {
  test.each([
    ["one", 90],
    ["two", 80],
    ["else with a condition", 90],
    ["refused by V8", 90],
    ["stops while loading", 90],
  ])("%s gets %i, and the teacher is told", (name, score) => {
    const result = lenient[name];
    expect(result).toMatchObject({
      score,
      mended: { pointsOff: 100 - score },
      sources: { "src/index.ts": ANSWERS[name] },
    });
    expect(result.checks.reduce((sum, check) => sum + check.score, 0)).toBe(score);
    expect(reported(result)).toEqual([mendedCheck(result)]);
    expect(doubtsOf(result)).toEqual(["marked-as-mended"]);
  });

  test.each([
    ["an unreadable line", 14],
    ["a label is no mend", 14],
    ["a gap is not mended away", 14],
    ["a note without //", 17],
  ])("%s has no mend, so the rest is marked and the teacher is told", (name, line) => {
    const result = lenient[name];
    expect([result.score, doubtsOf(result)]).toEqual([90, ["marked-without-unreadable"]]);
    expect(reported(result)).toMatchObject([
      { heading: "TypeScript cannot read this line", location: { line } },
    ]);
    expect(mendedCheck(result)).toBeUndefined();
  });

  test("the checks that need what was left out earn nothing, and wait on the syntax error", () => {
    const result = lenient["an unreadable method"];
    const [shown, other] = reported(result);
    expect([shown.location.line, other, result.score > 0]).toEqual([8, undefined, true]);
    expect(result.checks.find(({ title }) => title === "a cat speaks")).toMatchObject({
      score: 0,
      waitingOn: shown.id,
    });
  });

  test("else with a condition is told to write else if", () => {
    expect(mendedCheck(lenient["else with a condition"]).message).toBe(
      "else takes no condition: write else if.",
    );
  });

  test.each(["three", "a stub with a slip", "beyond repair"])(
    "%s gets 0, and the teacher is told",
    (name) => {
      expect(lenient[name].score).toBe(0);
      expect(lenient[name].mended).toBeUndefined();
      expect(doubtsOf(lenient[name])).toEqual(["syntax-error"]);
    },
  );

  test("a bug beside the slip costs its own checks, and is shown at its own line", () => {
    const result = lenient["a slip and a bug"];
    expect(result.score).toBe(70);
    const bug = result.checks.find(({ title }) => title === "a chorus of none is silent");
    expect(ANSWERS["a slip and a bug"].split("\n")[bug.location.line - 1]).toContain('+ "!"');
  });

  test("the public checks say and score the same in a handout", () => {
    expect(handout.one.checks).toEqual(lenient.one.checks.filter(({ hidden }) => !hidden));
  });

  test("no mend comes from a hidden test", () => {
    expect(mendedCheck(lenient["wrong only where hidden tests look"])).toBeUndefined();
  });

  test("the student sees the line, the mend and the cost, and is not finished", async () => {
    const { code, stdout } = await typegrade(["test"], {
      cwd: petsCourse({ "src/index.ts": ONE }, SETTINGS),
    });
    expect(code).toBe(1);
    expect(stdout).toMatch(/✗ A \) is missing +exercises.01-pets.src.index\.ts:14\n/);
    expect(stdout).toContain(
      [
        '   14 │   return pets.map((pet) => pet.speak()).join(", ";',
        "      │                                                  ^ add ) here",
        "  A ( has no ) to go with it. Add the missing ).",
        "  Change it to:",
        '   14 +   return pets.map((pet) => pet.speak()).join(", ");',
        "  With that, 9 of 9 checks pass. Hidden checks were not tried.",
      ].join("\n"),
    );
    expect(stdout.replace(/\s+/g, " ")).toContain("mended, less 10 points");
  });

  test("a CI service gets the same total, a failed check, and the code", async () => {
    const out = tempFolder();
    const work = tempFolder({ "01-pets/src/index.ts": ONE });
    await typegrade(["autograde", "--platform", "gradescope", work, "--out", out], {
      cwd: petsCourse({}, SETTINGS),
    });
    const { score, tests } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
    expect(score).toBe(90);
    expect(tests.reduce((sum, each) => sum + each.score, 0)).toBe(90);
    expect(tests.filter(({ status }) => status === "failed").map(({ output }) => output)).toEqual([
      expect.stringContaining("^ add ) here"),
    ]);
  });
});

test("a slip in one of an exercise's separate parts is mended too", async () => {
  const HALF = "export const half = (n: number) => Math.floor(n / 2);";
  const { parts } = await gradeLabs(
    {
      parts: {
        rubric: 'editable: ["src/half.ts"], behaviour: [theTests("one"), theTests("half")]',
        files: {
          "src/half.ts": "export {};",
          ...behaviourTests(from("one"), 'test("one", () => expect(one).toBe(1));'),
          "tests/half.test.ts": `import { expect, test } from "vitest";\n${from("half", "half")}\ntest("half", () => expect(half(5)).toBe(2));`,
        },
        reference: { "index.ts": "export const one = 1;", "half.ts": HALF },
        answers: { slip: { "index.ts": "export const one = 1;", "half.ts": edited(HALF, "2)", "2") } },
      },
    },
    SETTINGS,
  );
  expect(parts.slip.score).toBe(90);
  expect(mendedCheck(parts.slip)).toMatchObject({ location: { file: "src/half.ts" }, mend: { passed: 2 } });
});

test("hint sends the student to the mend, though the file cannot be read", async () => {
  const { stdout } = await typegrade(["hint"], { cwd: petsCourse({ "src/index.ts": ONE }) });
  expect(stdout).toMatch(/Change it to:[\s\S]*Make the change that is shown above/);
});

test("in a course without the setting a slip gets 0, with the mend and a word to the teacher", () => {
  expect(strict.one.score).toBe(0);
  expect(mendedCheck(strict.one).mend).toMatchObject({ passed: 9, tried: 9 });
  expect(doubtsOf(strict.one)).toEqual(["syntax-error"]);
});

test("following a mend never lowers the mark, and passes what it said it would", async () => {
  const random = randomFrom("mends");
  const tokens = [...jsTokens(PETS)].map(({ value }) => value);
  const places = [...tokens.keys()].filter((index) => tokens[index].trim());
  const strays = ["(", ")", "{", "}", ";", ",", ".", "=", '"', "self", "def", "await", "or"];
  const texts = Array.from({ length: 24 }, () => {
    const index = random.pick(places);
    const [token, stray] = [tokens[index], random.pick(strays)];
    return tokens.with(index, random.pick(["", stray, `${stray} ${token}`, token.slice(0, -1)])).join("");
  });
  const before = await gradeLeniently({ ...texts });
  const mends = texts.flatMap((text, index) => {
    const mend = mendedCheck(before[index])?.mend;
    return mend ? [{ text, mend, score: before[index].score }] : [];
  });
  const after = await gradeLeniently({ ...mends.map(({ text, mend }) => withMend(text, mend)) });

  expect(mends.length).toBeGreaterThan(texts.length / 2);
  for (const [index, { text, mend, score }] of mends.entries()) {
    const passed = after[index].checks.filter(({ hidden, status }) => !hidden && status === "passed");
    expect(after[index].score, text).toBeGreaterThanOrEqual(score);
    expect(passed.length, text).toBe(mend.passed);
  }
}, 300_000);
