import type { Job } from "../../model/runner-protocol.js";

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

/** A code cache holds only the functions that have run, so this runs the ones that most tests need. */
export const WARM_UP_JOB: Job = {
  seed: 0,
  exercises: [{ entry: "", modules: { [PATH]: { code: CODE, trusted: true } }, data: {} }],
  suites: [{ exercise: 0, path: PATH, skip: [], cpuMs: 10_000, muted: [] }],
};
