import type { Job, JobExercise } from "../../model/runner-protocol.js";
import { PLAIN_SETUP, type TestSetup } from "../../model/test-setup.js";

const PATH = "tests/warm-up.test.ts";

/** A test file as `transpile.ts` would compile it. Some of its assertions fail on purpose. */
const CODE = `function* () {
  const { describe, test, afterEach, expect, vi } = yield "vitest";
  const fs = yield "node:fs";
  afterEach(() => vi.restoreAllMocks());
  describe("warm-up", () => {
    test.each([1, 2])("values %i", (value) => {
      expect(value).toBeCloseTo(value);
      expect(() => { throw new RangeError("no"); }).toThrow(RangeError);
      expect(() => { throw new Error("no"); }).toThrow("no");
      expect([value]).toHaveLength(1);
      expect([value]).toContain(value);
      expect({ value }).toStrictEqual({ value });
      expect(undefined).toBeUndefined();
      expect([{ value }]).toEqual([{ value: 1 }]);
    });
    test("spies", async () => {
      const spy = vi.spyOn(console, "log").mockImplementation(vi.fn());
      console.log(fs.existsSync("none"));
      expect(spy).toHaveBeenCalledWith(false);
      await expect(Promise.resolve(1)).resolves.not.toBe(1);
    });
    test("files", () => {
      const folder = fs.mkdtempSync("a");
      fs.writeFileSync(folder + "/b", "c");
      fs.appendFileSync(folder + "/b", fs.readFileSync(folder + "/b", "utf8"));
      fs.rmSync(folder, { recursive: true, force: true });
    });
  });
}`;

const JEST_CODE = `function* () {
  describe("warm-up", () => {
    beforeEach(() => jest.useFakeTimers());
    test.each([1, 2])("values %i", (value) => {
      const spy = jest.fn();
      setTimeout(spy, 1, value);
      jest.runAllTimers();
      expect(spy).toHaveBeenCalledWith(1);
    });
  });
}`;

function exerciseOf(code: string, setup: TestSetup): JobExercise {
  return { entry: "", modules: { [PATH]: { code, trusted: true } }, data: {}, setup };
}

const exercises = [
  exerciseOf(CODE, PLAIN_SETUP),
  exerciseOf(JEST_CODE, { ...PLAIN_SETUP, framework: "jest" }),
];

/** A code cache holds only the functions that have run, so this runs the ones that most tests need. */
export const WARM_UP_JOB: Job = {
  seed: 0,
  exercises,
  suites: exercises.map((_each, exercise) => ({ exercise, path: PATH, skip: [], cpuMs: 10_000, muted: [] })),
};
