import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tempFolder } from "../support/files.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import { typegrade } from "../support/run.js";

const runWith = (code) => typegrade(["run", "pets"], { cwd: petsCourse({ "src/index.ts": PETS + code }) });

test("it shows what the file prints, late output too, and runs no test", async () => {
  const { code, stdout } = await runWith(`
    setTimeout(() => console.error("later"), 30_000);
    const wrong: number = "a type error does not stop it";
    console.log(new Cat("Tom"), await Promise.resolve(wrong), "\\x1b[2J");`);
  expect(stdout.split("\n").slice(1)).toEqual([
    "Cat { name: 'Tom' } a type error does not stop it \\u001b[2J",
    "later",
    "",
  ]);
  expect(code).toBe(0);
});

test("a file that prints nothing is told how to", async () => {
  expect((await runWith("")).stdout).toContain("It ran, and printed nothing.");
});

test.each([
  [
    "a crash",
    'console.log("before");\nchorus(undefined as never);',
    /before\n\n✗ .*index.ts:14[\s\S]*return pets.map/,
  ],
  ["a syntax error", 'console.log("never";', /✗ .*index.ts:16/],
  ["an endless loop", "while (true) console.log(1);", /printed more than is shown[\s\S]*still running/],
])("%s is shown at its line", async (_name, text, shown) => {
  const { code, stdout } = await runWith(text);
  expect(stdout).toMatch(shown);
  expect(code).toBe(1);
});

test("the file cannot write to the student's computer", async () => {
  const file = join(tempFolder(), "written.txt");
  const { stdout } = await runWith(`import { writeFileSync } from "node:fs";
    console.log("trying");
    writeFileSync(${JSON.stringify(file)}, "a");`);
  expect(stdout).toContain("trying");
  expect(existsSync(file)).toBe(false);
});
