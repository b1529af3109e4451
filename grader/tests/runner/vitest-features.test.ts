import { expect, test } from "vitest";
import { PETS, petsCourse } from "../support/pets-course.js";
import { gradeAnswers, lost } from "../support/run.js";

const TESTS = `import { afterEach, beforeAll, beforeEach, describe, expect, it, test, vi } from "vitest";
import { Cat, chorus } from "../src/index";

test("spies", () => {
  const speak = vi.fn(() => "hi");
  const log = vi.spyOn(console, "log");
  console.log(chorus([{ name: "", speak }]));
  expect(speak).toHaveBeenCalledOnce();
  expect(log).toHaveBeenCalledWith(expect.stringContaining("hi"));
});
describe("each", () => {
  it.each(["Tom", "Kit"])("%s", (name) => expect(new Cat(name)).toMatchObject({ name }));
});
describe("hooks", () => {
  const order = [];
  beforeAll(() => void order.push("all"));
  beforeEach(() => void order.push("before"));
  afterEach(() => void order.push("after"));
  test("first", () => expect(order).toEqual(["all", "before"]));
  test("second", () => expect(order).toEqual(["all", "before", "after", "before"]));
});
test("async", async () => {
  await new Promise((resolve) => setTimeout(resolve, 5));
  await expect(Promise.resolve(chorus([]))).resolves.toBe("");
  await expect(Promise.reject(new RangeError("no"))).rejects.toThrow(RangeError);
});
describe("one of each fails", () => {
  it.each([1, 2])("%i", (number) => expect(number).toBe(1));
});
describe("a hook fails", () => {
  beforeAll(() => { throw new Error("no"); });
  test("never runs", () => expect(1).toBe(1));
});
test("an async test fails", () => expect(Promise.resolve(1)).resolves.toBe(2));
test("a soft assertion fails", () => { expect.soft(1).toBe(2); });
test("too few assertions", () => { expect.assertions(1); });
`;

test("spies, each, hooks and async tests pass and fail as in vitest", async () => {
  const passing = ["spies", "each", "hooks", "async"];
  const failing = [
    "one of each fails",
    "a hook fails",
    "an async test fails",
    "a soft assertion fails",
    "too few assertions",
  ];
  const course = petsCourse({
    "exercise.ts": `import { theTests } from "typegrade";
      export default { title: "Features", behaviour: ${JSON.stringify([...passing, ...failing])}.map(theTests) };`,
    "tests/behaviour.test.ts": TESTS,
    "tests/types.test-d.ts": undefined,
    "hidden/types.test-d.ts": undefined,
    "hidden/behaviour.test.ts": undefined,
  });
  const { right } = await gradeAnswers("01-pets", { right: PETS }, ["--course", course]);
  expect(lost(right)).toEqual(failing);
  expect(right.maxScore).toBe(100);
  expect(right.checks.find(({ title }) => title === failing[0])).toMatchObject({
    expected: "1",
    received: "2",
  });
});
