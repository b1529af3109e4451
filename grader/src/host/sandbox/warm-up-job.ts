import type { Job } from "../../model/runner-protocol.js";

const PATH = "warm-up.test.ts";

/** A test file as `transpile.ts` would compile it. Some of its assertions fail on purpose. */
const CODE = `(function (System) { System.register(["vitest", "node:fs"], () => {
  let vitest, fs;
  return { setters: [(module) => { vitest = module; }, (module) => { fs = module; }], execute() {
    const { describe, test, afterEach, expect, vi } = vitest;
    afterEach(() => vi.restoreAllMocks());
    describe("warm-up", () => {
      test.each([1, 2])("values %i", (value) => {
        expect(value).toBeCloseTo(value);
        expect(() => { throw new RangeError("no"); }).toThrow(RangeError);
        expect([{ value }]).toEqual([{ value: 1 }]);
      });
      test("spies", async () => {
        const spy = vi.spyOn(console, "log").mockImplementation(vi.fn());
        console.log(fs.existsSync("none"));
        expect(spy).toHaveBeenCalledWith(false);
        await expect(Promise.resolve(1)).resolves.not.toBe(1);
      });
    });
  } };
}); })`;

/** A code cache holds only the functions that have run, so this runs the ones that most tests need. */
export const WARM_UP_JOB: Job = {
  token: "",
  seed: 0,
  exercises: [{ entry: "", modules: { [PATH]: { code: CODE, trusted: true } } }],
  suites: [{ exercise: 0, path: PATH, skip: [], cpuMs: 10_000, runaways: [], muted: [] }],
};
