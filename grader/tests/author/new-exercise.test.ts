import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT, readFiles, tempFolder } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { typegrade } from "../support/run.js";

test("in a course, it takes the next number, and its mistakes fail every check between them", async () => {
  const cwd = petsCourse({}, { "typegrade.json": '{ "exercises": ["pets"] }' });
  const made = await typegrade(["new", "bank-account"], { cwd: join(cwd, "exercises") });
  expect(made.stdout).toContain('add "bank-account" to the exercises in typegrade.json');
  const { code, stdout } = await typegrade(["verify", "bank-account", "--jobs", "1"], { cwd });
  expect(stdout).toMatch(/✓ 02-bank-account: 6 checks.*1 alternative/);
  expect(code).toBe(0);

  const mistakes = Object.values(readFiles(join(cwd, "solutions", "02-bank-account", "mistakes")));
  expect(new Set(mistakes.flatMap((text) => JSON.parse(/fails: (\[.*\])/.exec(text)[1]))).size).toBe(6);
  expect(readFileSync(join(cwd, "typegrade.json"), "utf8")).toBe('{ "exercises": ["pets"] }');
});

test("in a pnpm workspace, the lockfile gains the exercise and nothing else", async () => {
  const own = (...path) => readFileSync(join(ROOT, ...path), "utf8");
  const cwd = tempFolder({
    "pnpm-lock.yaml": own("pnpm-lock.yaml"),
    "exercises/01-shapes/package.json": own("exercises", "01-shapes", "package.json"),
  });
  await typegrade(["new", "90-extra"], { cwd });
  const expected = parse(own("pnpm-lock.yaml"));
  expected.importers["exercises/90-extra"] = expected.importers["exercises/01-shapes"];
  const files = readFiles(cwd);
  expect(parse(files["pnpm-lock.yaml"])).toEqual(expected);
  expect(JSON.parse(files["exercises/90-extra/package.json"]).devDependencies).toEqual({
    typegrade: "link:../../grader/for-exercises",
  });
});

test.each([
  ["../up", "cannot be an id"],
  ["Bank Account", "cannot be an id"],
  ["12", "cannot be an id"],
  ["a".repeat(41), "cannot be an id"],
  ["pets", "taken by exercises/01-pets"],
  ["old", "taken by solutions/07-old"],
  ["1-fish", "The number 1 is taken"],
])("%s is refused, and nothing is written", async (id, reason) => {
  const cwd = petsCourse({}, { "solutions/07-old/src/index.ts": "" });
  const before = readFiles(cwd);
  const { code, stderr } = await typegrade(["new", id], { cwd });
  expect(stderr).toContain(reason);
  expect(code).toBe(2);
  expect(readFiles(cwd)).toEqual(before);
});

test("nothing is made inside an installed package", async () => {
  const cwd = join(tempFolder({ "node_modules/typegrade/README.md": "" }), "node_modules", "typegrade");
  const { code, stderr } = await typegrade(["new", "mine"], { cwd });
  expect(stderr).toContain("installed package");
  expect(code).toBe(2);
  expect(existsSync(join(cwd, "exercises"))).toBe(false);
});

test("stubs copies a stub, drops what is stale, and refuses work that earns points", async () => {
  const cwd = petsCourse({}, { ".stubs/01-pets/src/old.ts.txt": "" });
  await typegrade(["stubs"], { cwd });
  expect(readFiles(join(cwd, ".stubs"))).toEqual({
    "01-pets/src/index.ts.txt": PETS_EXERCISE["src/index.ts"],
  });

  const worked = petsCourse({ "src/index.ts": PETS });
  expect((await typegrade(["stubs"], { cwd: worked })).stderr).toContain("earns 100 points");
  expect(existsSync(join(worked, ".stubs"))).toBe(false);
});
