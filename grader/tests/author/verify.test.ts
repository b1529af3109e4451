import { expect, test } from "vitest";
import { edited, writeFiles } from "../support/files.js";
import { behaviourTests, from, labsCourse } from "../support/labs.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { run, typegrade } from "../support/run.js";

const verify = (course) => typegrade(["verify", "--jobs", "1"], { cwd: course });

test("the course that ships is sound", async () => {
  const { code, stdout, stderr } = await typegrade(["verify"]);
  expect(stdout + stderr).not.toContain("✗");
  expect(stdout.match(/^✓/gm)).toHaveLength(14);
  expect(code).toBe(0);
});

test("each kind of unsound case is named", async () => {
  const mistake = `export default { about: "woof", edits: [{ replace: "meow", with: "woof" }], fails: ["a cat speaks", "No type errors"] };`;
  const course = petsCourse(
    {
      "src/index.ts":
        'export interface IPet {}\nexport class Cat {}\nexport function chorus() { return ""; }',
    },
    {
      "solutions/01-pets/alternatives/shy/src/index.ts": edited(PETS, " implements IPet", ""),
      "solutions/01-pets/mistakes/woof.ts": mistake,
    },
  );
  const { code, stdout } = await verify(course);
  expect(stdout).toMatch(/stub must get 0[\s\S]*a chorus of none is silent/);
  expect(stdout).toMatch(/alternatives\/shy must get full marks[\s\S]*Cat implements IPet/);
  expect(stdout).toMatch(/woof.ts also loses these.*\n +"other cats"/);
  expect(stdout).toMatch(/woof.ts passes these.*\n +"No type errors"/);
  expect(code).toBe(1);
});

test("an exercise with no mistakes gets a note, and passes", async () => {
  const { code, stdout, stderr } = await verify(petsCourse());
  expect(stdout).toMatch(/✓ 01-pets.*\n +Note: with no mistakes/);
  expect(stderr).toContain("Marked 2 of 2");
  expect(code).toBe(0);
});

test("once there are mistakes, every check must be failed by one", async () => {
  const mistake = `export default { about: "woof", edits: [{ replace: "meow", with: "woof" }], fails: ["a cat speaks", "other cats"] };`;
  const { code, stdout } = await verify(petsCourse({}, { "solutions/01-pets/mistakes/woof.ts": mistake }));
  expect(stdout).toMatch(/No mistake fails these[\s\S]*"other choruses"/);
  expect(stdout).not.toMatch(/a cat speaks|other cats|Note/);
  expect(code).toBe(1);
});

test("work begun in the stub is told from a check that asks for nothing", async () => {
  const course = petsCourse();
  const git = (...args) =>
    run(
      "git",
      ["-c", "user.name=T", "-c", "user.email=t@example.com", "-c", "commit.gpgsign=false", ...args],
      { cwd: course },
    );
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Start"]])
    expect((await git(...args)).code).toBe(0);
  writeFiles(course, { "exercises/01-pets/src/index.ts": PETS });
  const { code, stdout } = await verify(course);
  expect(stdout).toContain("Somebody has begun working in exercises/01-pets");
  expect(stdout).not.toContain("Make them ask");
  expect(code).toBe(1);
});

test.each([
  ["a bad import", "tests/behaviour.test.ts", "../src/index", "../src/indx", 2],
  ["an unknown name in a type test", "tests/types.test-d.ts", "(pet.name)", "(pett.name)", 5],
  ["a throw inside a test", "tests/behaviour.test.ts", "chorus([])", 'JSON.parse("{")', 7],
  ["a syntax error", "tests/behaviour.test.ts", "chorus([])", "chorus([)", 7],
  [
    "a throw while loading",
    "hidden/behaviour.test.ts",
    'test("other cats"',
    'throw new Error("oops");\ntest("other cats"',
    4,
  ],
])("%s is shown at the test's own line", async (_, path, from, to, line) => {
  const { code, stdout, stderr } = await verify(
    petsCourse({ [path]: edited(PETS_EXERCISE[path], from, to) }),
  );
  expect((stdout + stderr).replaceAll("\\", "/")).toContain(`exercises/01-pets/${path}:${line}`);
  expect(code).not.toBe(0);
});

test("a test that a throwing stub passes, and a rule that throws on an alternative, are named", async () => {
  const course = labsCourse(
    {
      root: {
        rubric: `structure: [theFunction("root").satisfies("has a result", ({ declaration }) => declaration.getReturnTypeNodeOrThrow() && "")],
          behaviour: [theTests("finds"), theTests("refuses")]`,
        files: {
          "src/index.ts": 'export function root(n: number): number { throw new Error("Later"); }',
          ...behaviourTests(
            from("root"),
            'test("finds", () => expect(root(9)).toBe(3));\ntest("refuses", () => expect(() => root(-1)).toThrow());',
          ),
        },
        reference: {
          "index.ts": "export function root(n: number): number { if (n < 0) throw n; return n ** 0.5; }",
        },
      },
    },
    {
      "solutions/root/alternatives/bare/src/index.ts":
        "export function root(n: number) { if (n < 0) throw n; return 3; }",
    },
  );
  const { code, stdout } = await verify(course);
  expect(stdout).toMatch(/stub must get 0.*\n +"refuses"/);
  expect(stdout).toMatch(/bare shows a fault in the course's own code:\n.*"has a result" threw/);
  expect(code).toBe(1);
});
