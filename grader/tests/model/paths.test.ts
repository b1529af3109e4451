import { posix } from "node:path";
import { expect, test } from "vitest";
import { folderOfPath, joinPath } from "../../src/model/paths.js";
import { seededRandom } from "../../src/testing.js";

test("relative paths are joined and cut as Node does it", () => {
  const random = seededRandom("paths");
  const somePath = () =>
    Array.from({ length: random.integer(1, 5) }, () => random.pick(["a", "b.ts", ".", "..", "..."])).join(
      "/",
    );
  for (let round = 0; round < 500; round++) {
    const [first, second] = [somePath(), somePath()];
    expect(joinPath(first, second)).toBe(posix.join(first, second));
    expect(folderOfPath(first)).toBe(posix.dirname(first));
  }
});
