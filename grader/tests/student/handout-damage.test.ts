import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { edited, readFiles, tempFolder, under, writeFiles } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { copyOf, IS_WINDOWS, programs, succeeding, WORK } from "../support/platforms.js";
import { typegrade } from "../support/run.js";

const TEST = "exercises/01-pets/tests/behaviour.test.ts";
const RUBRIC = "exercises/01-pets/exercise.ts";
const TEST_TEXT = PETS_EXERCISE["tests/behaviour.test.ts"];

const handout = tempFolder();
beforeAll(async () => {
  const rubric = edited(PETS_EXERCISE["exercise.ts"], "timeLimit:", 'given: ["src/sounds.ts"], timeLimit:');
  const course = petsCourse({ "exercise.ts": rubric, "src/sounds.ts": 'export const MEOW = "meow";\n' });
  await succeeding(typegrade(["handout", handout, "--course", course]));
  // The checkout's own grader serves, and copies are quicker without this one.
  rmSync(join(handout, "grader/dist"), { recursive: true });
  writeFiles(handout, { [WORK]: PETS });
});

const autograde = (cwd) => typegrade(["autograde", "--platform", "junit", "--course", "."], { cwd });

test("extras, other line ends and an edited given file change nothing, at home or in CI", async () => {
  const cwd = copyOf(handout, {
    "exercises/01-pets/tests/mine.test.ts": 'import { test } from "vitest";\ntest.only("mine", () => {});',
    "exercises/01-pets/hidden/mine.test.ts": 'import { test } from "vitest";\ntest("mine", () => {});',
    "exercises/01-pets/tests/mine.test-d.ts": "not even ( code",
    "exercises/01-pets/src/sounds.ts": 'export const MEOW = "woof";',
    [WORK]: `import { MEOW } from "./sounds";\n${edited(PETS, "meow", "$" + "{MEOW}")}`,
    [TEST]: `\ufeff${TEST_TEXT.replaceAll("\n", "\r\n")}`,
    ...under("exercises/02-my-own", PETS_EXERCISE),
  });
  for (const name of ["01-pets copy", "02-pets"])
    cpSync(join(handout, "exercises/01-pets"), join(cwd, "exercises", name), { recursive: true });
  const { code, stdout } = await typegrade(["test"], { cwd });
  expect(stdout).toMatch(/^✓ 01-pets +65\/65 on the public checks\n\n/);
  expect(stdout).not.toContain("restore");
  expect(code).toBe(0);
  expect((await autograde(cwd)).stdout).toContain("Points 65/65");
});

test.each([
  ["merge markers", TEST, `<<<<<<< HEAD\n${TEST_TEXT}=======\n>>>>>>> main\n`],
  ["a skipped test", TEST, edited(TEST_TEXT, 'test("a cat', 'test.skip("a cat')],
  ["a deleted test", TEST, undefined],
  ["a deleted rubric", RUBRIC, undefined],
  ["broken settings", "typegrade.json", "{"],
])("%s: the student is told how to restore it, and that keeps their work", async (_name, path, text) => {
  const cwd = copyOf(handout, text ? { [path]: text } : {});
  if (!text) rmSync(join(cwd, path));
  const { code, stderr } = await typegrade(["test"], { cwd });
  expect(stderr).toContain(`${text ? "changed" : "missing"}: ${path}\n`);
  expect(stderr).toMatch(/run: node .* reset --tests\n/);
  expect(stderr).not.toContain("course has a mistake");
  expect(code).toBe(2);

  await succeeding(typegrade(["reset", "--tests"], { cwd }));
  expect(readFiles(cwd)).toMatchObject(readFiles(handout));
  if (text) expect(readFileSync(join(cwd, ".typegrade/backups/tests/1", path), "utf8")).toBe(text);
});

test("a test that was changed and still runs is pointed out in CI, and reset restores it too", async () => {
  const cwd = copyOf(handout, { [TEST]: edited(TEST_TEXT, 'toBe("")', "toBeDefined()") });
  expect((await autograde(cwd)).stdout).toContain(`${TEST} has been changed.`);
  expect((await typegrade(["reset", "pets"], { cwd })).stdout).toContain(`Restored: ${TEST}.`);
  expect(readFiles(cwd)[TEST]).toBe(TEST_TEXT);
});

test("a damaged record is named, and the handout still knows its exercises and its tests", async () => {
  const cwd = copyOf(handout, {
    "grader/files.json": "<<<<<<< HEAD\n{",
    "exercises/01-pets/tests/mine.test.ts": 'import { test } from "vitest";\ntest.only("mine", () => {});',
    ...under("exercises/02-my-own", PETS_EXERCISE),
  });
  const { stdout } = await autograde(cwd);
  expect(stdout).toContain("Points 65/65");
  expect(stdout).toMatch(/grader\/files\.json.* is missing or damaged/);
});

test("with its copies lost too, it restores nothing and says where else to look", async () => {
  const cwd = copyOf(handout, { [TEST]: "mine", "grader/originals.json": "" });
  const { code, stderr } = await typegrade(["reset", "--tests"], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining("git restore")]);
  expect(readFiles(cwd)[TEST]).toBe("mine");
});

test.skipIf(IS_WINDOWS)(
  "when installing fails, the work is checked anyway, and it is not tried at every run",
  async () => {
    const cwd = copyOf(handout);
    const env = {
      npm_lifecycle_script: "node grader/bin/typegrade.js test",
      npm_config_user_agent: "pnpm/10",
      npm_execpath: join(programs({ pnpm: "exit 1" }).split(":")[0], "pnpm"),
    };
    const first = await succeeding(typegrade(["test"], { cwd, env }));
    expect(first.stdout).toMatch(/could not be installed[\s\S]*run: pnpm install\n[\s\S]*65\/65/);
    expect((await typegrade(["test"], { cwd, env })).stdout).not.toContain("install");
  },
);
