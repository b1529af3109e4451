import { expect, test } from "vitest";
import { reference, tempFolder } from "../support/files.js";
import { noticesOf } from "../support/handed-in.js";
import { grade } from "../support/run.js";

const [SHAPES, MEDIA] = ["01-shapes", "02-media-files"];
const answer = (student, place, to) => ({ [`${student}/exercises/${place}/src/index.ts`]: reference(to) });

test("an answer in another exercise's folder is named, with what it would score", async () => {
  const folder = tempFolder({
    ...answer("tidy", SHAPES, SHAPES),
    ...answer("misplaced", SHAPES, MEDIA),
    ...answer("swapped", SHAPES, MEDIA),
    ...answer("swapped", MEDIA, SHAPES),
  });
  const { byId, stdout } = await grade([folder, "--exercise", "1", "--exercise", "2", "--jobs", "1"]);

  expect(noticesOf(byId.tidy)).toBe("");
  expect(noticesOf(byId.misplaced)).toMatch(
    /01-shapes\/src\/index\.ts .* 02-media-files, and would score 100/,
  );
  expect(noticesOf(byId.swapped).match(/would score 100/g)).toHaveLength(2);
  expect([byId.misplaced.score, byId.swapped.score]).toEqual([0, 0]);
  expect(stdout).toMatch(/Needs your attention.*misplaced/s);
});
