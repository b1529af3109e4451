import { join } from "node:path";
import { expect, test } from "vitest";
import { edited } from "../support/files.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import { typegrade } from "../support/run.js";

const withoutHidden = { "hidden/types.test-d.ts": undefined, "hidden/behaviour.test.ts": undefined };
const check = (answer, changes = {}, env = {}) =>
  typegrade(["test"], { cwd: petsCourse({ "src/index.ts": answer, ...changes }), env });

test("a first run is a welcome and one next step", async () => {
  const { code, stdout } = await typegrade(["test"]);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^Welcome/);
  expect(stdout).toContain(join("exercises", "01-shapes", "README.md"));
  expect(stdout).toContain("typegrade.js test shapes");
  expect(stdout).toContain("typegrade.js watch shapes");
  expect(stdout).not.toContain("✗");
});

test("a right answer exits 0", async () => {
  const { code, stdout } = await check(PETS);
  expect(stdout).toContain("Every check passes");
  expect(code).toBe(0);
});

test("without the hidden tests, it says that more will be checked", async () => {
  const { code, stdout } = await check(PETS, withoutHidden);
  expect(stdout).toContain("Every public check passes");
  expect(stdout).toMatch(/More will be checked.*3 hidden checks/);
  expect(code).toBe(0);
});

test("a wrong value shows both values, the student's line, what was printed and the hint", async () => {
  const { code, stdout } = await check(
    edited(
      PETS,
      "    return `${this.name} says meow`",
      '    console.log("in speak");\n    return `${this.name} says woof`',
    ),
  );
  expect(code).toBe(1);
  expect(stdout).toContain(`${join("exercises", "01-pets", "src", "index.ts")}:10`);
  expect(stdout).toMatch(/expected +"Tom says meow"\n +received +"Tom says woof"\n +printed +in speak/);
  expect(stdout).toContain("Hint: Cats meow.");
  expect(stdout).toMatch(/If you are stuck, run: .*typegrade.js hint pets/);
});

test("one misspelt method is reported once, with the checks that wait on it", async () => {
  const { stdout } = await check(edited(PETS, "  speak(): string {", "  speek(): string {"));
  expect(stdout.match(/✗/g)).toHaveLength(1);
  expect(stdout).toMatch(/asks for speak.*speek/);
  expect(stdout).toContain("3 more checks are waiting on this one.");
});

test("what a student prints cannot steer the terminal or a CI log", async () => {
  const answer = edited(
    PETS,
    "return `${this.name} says meow`",
    'console.log("\\x1b[2J\\n::error::x ##[error]y"); return ""',
  );
  const { stdout } = await check(answer);
  expect(stdout).toContain("\\u001b[2J");
  for (const command of ["\x1b", "::error", "##["]) expect(stdout).not.toContain(command);
});

test("colour is used when forced, and NO_COLOR wins", async () => {
  expect((await check(PETS, {}, { FORCE_COLOR: "1" })).stdout).toContain("\x1b[32m");
  expect((await check(PETS, {}, { FORCE_COLOR: "1", NO_COLOR: "1" })).stdout).not.toContain("\x1b");
});
