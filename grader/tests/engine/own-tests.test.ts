import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { edited, readFiles, tempFolder, under } from "../support/files.js";
import { CHILD, HEAD, INDEX, TILL_EXERCISE, TWELVE, tillCourse } from "../support/own-tests-course.js";
import { grade, gradeAnswers, lost, reported, typegrade } from "../support/run.js";

const ALL = ["own", "price", "boundary"];

/** Sums up all that a test could learn of the code or of its run, short of trying the faulty cases. */
const SPY = `import { resolve } from "node:path";
import { inspect } from "node:util";
const seen = (look) => { try { return look(); } catch (error) { return String(error); } };
test("looks", async ({ task }) => {
  await new Promise((done) => setTimeout(done, 20));
  let stack;
  till.price(30, () => { stack = new Error().stack; });
  const code = [Till, till.price, double].flatMap((each) => [
    String(each), inspect(each), seen(() => structuredClone(each)), seen(() => Symbol.keyFor(each)),
  ]);
  let thrown;
  try { till.price(-1); } catch (error) { thrown = error.stack; }
  const mock = vi.fn();
  mock();
  expect.visits = (expect.visits ?? 0) + 1;
  const sight = JSON.stringify([
    code, stack, thrown, expect.visits, mock.mock.invocationCallOrder, Date.now(), performance.now(),
    performance.timeOrigin, process.uptime(), process.hrtime(), Math.random(), crypto.randomUUID(),
    task.result.startTime, task.file.collectDuration, new Event("a").timeStamp, process.cwd(), resolve("."),
    __dirname, import.meta.url, new Intl.DateTimeFormat("en", { second: "numeric", fractionalSecondDigits: 3 }).format(),
    "memoryUsage" in process,
  ]);
  expect([...sight].reduce((sum, each) => (sum * 31 + each.charCodeAt(0)) % 1e9, 0)).toBe(-1);
});
`;

/** Right only with vitest's real types: narrowing, inferred parameters and generics. */
const TYPED = `import type { Mock, Mocked, MockInstance, TestContext } from "vitest";
test.each([[12, 10]])("age %i", (age, price) => {
  const asked: Mock<() => void> = vi.fn();
  const found = [till.price(age, asked)].find((each) => each > 0);
  assert(found !== undefined);
  expect(found.toFixed()).toBe(price.toFixed());
  expect(asked).toHaveBeenCalledExactlyOnceWith();
  expect(vi.spyOn(new Till(), "price").mock.calls.map(([first]) => first + 1)).to.deep.equal([]);
});
describe.for([{ age: -1 }])("$age", ({ age }) => {
  test("throws", async ({ expect, skip }) => {
    await expect(async () => till.price(age)).rejects.toThrow(RangeError);
    expect({ age }).toEqual(expect.objectContaining({ age: expect.any(Number) }));
    skip();
  });
});
`;

function answer(tests, more = {}) {
  return { "index.ts": INDEX, "till.test.ts": HEAD + tests, ...more };
}

function unchecked(tests) {
  return { "index.ts": INDEX, "till.test.ts": `// @ts-nocheck\n${HEAD}${tests}` };
}

describe("marking a student's own tests", () => {
  const course = tillCourse();
  let marks = {};
  beforeAll(async () => {
    const answers = {
      honest: {
        "index.ts": INDEX,
        "ages.ts": "export const child = 11;",
        "a/any name.test.ts": `${HEAD.replace("./", "../")}import { child } from "../ages.js";\n${CHILD.replace("11", "child")}`,
        "b.test.ts": HEAD + TYPED,
      },
      partial: answer(TWELVE),
      none: { "index.ts": INDEX, "till.spec.ts": HEAD + CHILD },
      todo: answer('test.todo("later");'),
      skipped: answer(CHILD.replace("test(", "test.skip(")),
      only: answer(`${CHILD.replace("test(", "test.only(")}${TWELVE}test.skip("not yet", () => {});`),
      noAssertions: answer('test("runs", () => { till.price(11); });'),
      alwaysFails: answer('test("no", () => {\n  expect(till.price(11)).toBe(7);\n});'),
      oneLoops: answer(`test("spins", () => {\n  for (;;) {}\n});\n${CHILD}${TWELVE}`),
      syntax: answer(TWELVE, { "broken.test.ts": `${HEAD}test("a", () => {` }),
      notImported: { "index.ts": INDEX, "till.test.ts": CHILD },
      fakeTimers: answer(
        `test("a", () => { vi.useFakeTimers(); till.price(1, () => setTimeout(() => expect.soft(till.price(11)).toBe(5), 1e6)); vi.runAllTimers(); });\n${TWELVE}`,
      ),
      notOffered: answer('test("a", () => { vi.dynamicImportSettled(); });'),
      readsFaults: answer(
        'import faults from "../hidden/faults";\ntest("a", () => { expect(faults).toBeDefined(); });',
      ),
      // It would fail only where the failing test is left out, if that differed between the runs.
      signal: answer(
        'let ran = false;\ntest("a", () => { ran = true; throw 1; });\ntest("b", () => { expect(ran).toBe(true); });',
      ),
      readsSource: answer('import fs from "node:fs";\ntest("a", () => { fs.readFileSync("till.ts"); });'),
      spy: unchecked(SPY),
      mistyped: answer(`${CHILD}vi.fn<() => number>().mockReturnValue("5");`),
    };
    marks = await gradeAnswers("01-till", answers, ["--course", course]);
  }, 120_000);
  const firstReport = (name) => reported(marks[name])[0];

  test("tests of any name and depth count, and may import the student's other files", () => {
    expect(lost(marks.honest)).toEqual([]);
    expect(Object.keys(marks.honest.sources)).toContain("src/ages.ts");
  });

  test("they can use fake timers", () => {
    expect(lost(marks.fakeTimers)).toEqual([]);
  });

  test("a fault that slips through is named, and the others keep their points", () => {
    expect(lost(marks.partial)).toEqual(["own", "price"]);
    expect(reported(marks.partial)[1]).toMatchObject({
      message: expect.stringContaining("A child pays 6."),
      hint: "Try a child.",
    });
  });

  test.each([
    ["none", /no tests yet.*\.test\.ts/],
    ["todo", /no test in src\/till\.test\.ts/],
    ["skipped", /Take out \.skip/],
    ["alwaysFails", /fails on the right code/],
    ["notImported", /import \{ test \} from "vitest"/],
    ["notOffered", /uses vi\.dynamicImportSettled/],
    ["readsFaults", /not one of your files/],
    ["readsSource", /uses "node:fs"/],
    ["signal", /fails on the right code/],
  ])("%s earns nothing, with one report", (name, message) => {
    expect(lost(marks[name])).toEqual(ALL);
    expect(reported(marks[name]).map((check) => check.message)).toEqual([expect.stringMatching(message)]);
  });

  test("with no tests, the exercise is not started", () => {
    expect([marks.none.started, marks.todo.started, marks.partial.started]).toEqual([false, false, true]);
  });

  test("tests that check nothing earn nothing", () => {
    expect(lost(marks.noAssertions)).toEqual(ALL);
    expect(firstReport("noAssertions").message).toMatch(/check nothing/);
  });

  test("a failing test is shown with its line and values", () => {
    expect(firstReport("alwaysFails")).toMatchObject({
      location: { file: "src/till.test.ts", line: 5 },
      ...{ test: { title: "no" }, expected: "7", received: "5" },
    });
  });

  test("test files are checked against vitest's types, and an error there costs no catch", () => {
    expect(reported(marks.honest)).toEqual([]);
    expect(lost(marks.mistyped)).toEqual(["own", "boundary"]);
    expect(firstReport("mistyped")).toMatchObject({
      message: expect.stringContaining("Remove the quotes"),
      location: { line: 5 },
    });
  });

  test(".only and .skip cost nothing but a note", () => {
    expect(lost(marks.only)).toEqual([]);
    expect(marks.only.notices.map(({ message }) => message).join()).toMatch(/\.only.*"not yet"/);
  });

  test("a runaway or an unreadable file leaves the other tests their catches", () => {
    expect(lost(marks.oneLoops)).toEqual(["own"]);
    expect(firstReport("oneLoops")).toMatchObject({ status: "timeout", location: { line: 5 } });
    expect(lost(marks.syntax)).toEqual(["own", "price"]);
    expect(firstReport("syntax").location.file).toBe("src/broken.test.ts");
  });

  test("all that a test can see besides behaviour is the same on every run and version", async () => {
    const pinned = edited(SPY, "toBe(-1)", `toBe(${Number(firstReport("spy").received)})`);
    const { spy } = await gradeAnswers("01-till", { spy: unchecked(pinned + CHILD) }, ["--course", course]);
    // Had it seen a difference, it would have been set aside or have caught the hidden fault.
    expect(lost(spy)).toEqual(["boundary"]);
  });
});

test("at home, where the trials share a process, tests catch what they catch for the teacher", async () => {
  const counting = (isFailing) =>
    unchecked(`test("counts", () => {
      const run = (expect.runs = (expect.runs ?? 0) + 1);
      expect(${isFailing}).toBe(false);
    });\n${CHILD}`);
  const answers = {
    "01-both": answer(CHILD + TWELVE),
    "02-one-fails": answer(`test("no", () => { expect(till.price(1)).toBe(7); });\n${TWELVE}`),
    "03-fails-later": counting("run > 1"),
    "04-fails-between": counting("run > 1 && run < 5"),
  };
  const exercises = Object.entries(answers).map(([folder, files]) =>
    under(`exercises/${folder}`, { ...TILL_EXERCISE, ...under("src", files) }),
  );
  const cwd = tempFolder(Object.assign({}, ...exercises));
  const { results } = await grade([join(cwd, "exercises"), "--course", cwd]);
  const marks = results.submissions[0].exercises;
  expect(marks.map(lost)).toEqual([[], ["own", "price"], ["boundary"], ["boundary"]]);

  const { stdout } = await typegrade(["test"], { cwd });
  for (const { folder, score } of marks) expect(stdout).toMatch(new RegExp(`${folder} +${score}/100`));
});

test("tests that are handed in loose go with their answer, and other work's tests do not", async () => {
  const uploads = tempFolder({
    "ada/src/index.ts": INDEX,
    "ada/src/till.test-1.ts": HEAD + CHILD,
    "ada/src/tests/twelve.test.ts": HEAD.replace("./", "../") + TWELVE,
    "ada/src/other.test.ts": 'throw new Error("for another exercise");',
  });
  const { byId } = await grade([uploads, "--course", tillCourse(), "--jobs", "1"]);
  expect(Object.values(byId).map(({ score }) => score)).toEqual([100]);
});

test("a handout holds no hidden fault, and says that more will be checked", async () => {
  const out = join(tempFolder(), "handout");
  expect(await typegrade(["handout", out, "--course", tillCourse()])).toMatchObject({ code: 0 });
  expect(Object.values(readFiles(join(out, "exercises"))).join()).not.toMatch(/Twelve|<= 12/);
  const work = { "src/index.ts": INDEX, "src/till.test.ts": HEAD + CHILD, "hidden/faults.ts": undefined };
  const { code, stdout } = await typegrade(["test", "--course", tillCourse(work)]);
  expect({ code, stdout }).toEqual({
    code: 0,
    stdout: expect.stringMatching(/More will be checked.*1 hidden/),
  });
});

test.each([
  ["tests/faults.ts", "price:", "cost:", /"cost" belongs to no check/],
  ["hidden/faults.ts", "age < 12", "age < 13", /occurs 0 times in the given src\/till\.ts/],
  ["tests/faults.ts", "? 6", "? ?", /leaves a syntax error/],
  ["exercise.ts", "theFault(", "theHiddenFault(", /no public fault/],
])("a slip in %s (%s) stops the course", async (path, from, to, message) => {
  const course = tillCourse({ [path]: edited(TILL_EXERCISE[path], from, to) });
  const { code, stderr } = await typegrade(["verify", "--course", course, "--jobs", "1"]);
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(message) });
});
