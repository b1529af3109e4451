import { expect, test } from "vitest";
import { edited } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { typegrade } from "../support/run.js";

const REFERENCE = "solutions/01-pets/src/index.ts";
const REASONS = "solutions/01-pets/survivors.json";
const mutants = (course) => typegrade(["verify", "--mutants", "--jobs", "1"], { cwd: course });
const survivorsIn = (stdout) => [...stdout.matchAll(/:\d+\n +(".*")\n/g)].map(([, name]) => JSON.parse(name));

const STRONG = {
  "hidden/types.test-d.ts": `import { expectAssignable, expectError, expectType } from "tsd";
import { Cat, chorus, type IPet } from "../src/index";
declare const pets: readonly IPet[];
// check: chorus gives a string
expectAssignable<string>(chorus(pets));
expectType<string>(pets[0].speak());
expectError(new Cat(7));
`,
};

test("strong checks pass, and a stale reason is reported", async () => {
  const { code, stdout, stderr } = await mutants(
    petsCourse(STRONG, { [REASONS]: '{ "Dog: 1 -> 2": "gone" }' }),
  );
  expect(stdout).toMatch(
    /✓ 01-pets: (\d+) of \1 mutants caught \(100%\), 2 of them only by "No type errors"/,
  );
  expect(stdout).toMatch(/stale.*\n +"Dog: 1 -> 2"/);
  expect(stderr).toMatch(/marked mutant (\d+) of \1\n$/);
  expect(code).toBe(0);
});

test("a survivor keeps its reason when it moves, and still counts as not caught", async () => {
  const name = "chorus.pets: readonly IPet[] -> IPet[]";
  const files = { [REFERENCE]: `\n\n\n${PETS}`, [REASONS]: `\ufeff{\r\n"${name}": "Never asked for."\r\n}` };
  const weaker = { "hidden/types.test-d.ts": edited(STRONG["hidden/types.test-d.ts"], "readonly ", "") };
  const { code, stdout } = await mutants(petsCourse(weaker, files));
  expect(stdout).toContain(`with a reason:\n    ${REFERENCE}:16\n      "${name}"\n      Never asked for.`);
  expect(stdout).toContain("At least 95% must be caught");
  expect(stdout).not.toMatch(/stale|no reason/);
  expect(code).toBe(1);
});

test("untested code shows each kind of change, and no change that gives the same answer", async () => {
  const reference = `import { LIMIT } from "./given";
export { SIZES } from "./sizes";
export interface IBowl { fill(): void; readonly full: boolean }
export class Bowl implements IBowl {
  readonly full = false;
  private readonly spare?: readonly number[];
  fill(): void {
    let local: readonly number[];
    if (LIMIT < 3) throw new RangeError("too " + \`full at \${LIMIT}\`);
  }
}
`;
  const given = "export const LIMIT: number = 1 + 2;\n";
  const rubric = `import { defineExercise, theClass } from "typegrade";
export default defineExercise({ title: "Bowls", given: ["src/given.ts"], structure: [theClass("Bowl").has("fill")] });`;
  const noTests = Object.fromEntries(
    Object.keys(PETS_EXERCISE)
      .filter((path) => /\.test/.test(path))
      .map((path) => [path, undefined]),
  );
  const course = petsCourse(
    { ...noTests, "exercise.ts": rubric, "src/given.ts": given },
    {
      [REFERENCE]: reference,
      "solutions/01-pets/src/given.ts": given,
      "solutions/01-pets/src/sizes.ts": 'export const SIZES = { "a key": ["big", "big"] };\n',
    },
  );
  const { code, stdout } = await mutants(course);
  expect(survivorsIn(stdout)).toEqual([
    "IBowl.fill: void -> unknown",
    "IBowl.full: full -> full?",
    "IBowl.full: drop readonly",
    "IBowl.full: boolean -> unknown",
    "Bowl: drop implements IBowl",
    "Bowl.full: false -> true",
    "Bowl.fill: LIMIT < 3 -> true",
    "Bowl.fill: LIMIT < 3 -> false",
    "Bowl.fill: < -> <= in LIMIT < 3",
    "Bowl.fill: < -> >= in LIMIT < 3",
    "Bowl.fill: 3 -> 4 in LIMIT < 3",
    "Bowl.fill: drop throw RangeError",
    "Bowl.fill: RangeError -> Error",
    'src/sizes.ts: SIZES: "big" -> ""',
    'src/sizes.ts: SIZES: "big" -> "" (2)',
  ]);
  expect(stdout).toContain("0 of 15 mutants caught");
  expect(code).toBe(1);
});

test("a reference that loses points catches no mutants", async () => {
  const { code, stdout } = await mutants(petsCourse({}, { [REFERENCE]: edited(PETS, "meow", "woof") }));
  expect(stdout).toMatch(/no mutants were marked[\s\S]*a cat speaks/);
  expect(stdout).not.toContain("caught");
  expect(code).toBe(1);
});

test.each(["{ oops", '["a"]', '{ "a": 1 }'])("survivors.json holding %s is refused", async (text) => {
  const { code, stderr } = await mutants(petsCourse({}, { [REASONS]: text }));
  expect(stderr).toMatch(/survivors\.json[\s\S]*It holds one object/);
  expect(code).toBe(2);
});
