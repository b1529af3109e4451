import { stripVTControlCharacters } from "node:util";
import { expect, test, vi } from "vitest";
import { gatherDoubts } from "../../src/teacher/attention/gather-doubts.js";
import { classSummary } from "../../src/teacher/class-summary.js";
import { applyDecisions } from "../../src/teacher/decisions/apply-decisions.js";
import { classTable } from "../../src/terminal/class-table.js";
import { tempFolder } from "../support/files.js";
import { madeUpResults } from "../support/made-up-marks.js";

vi.mock("../../src/system/installation.js", () => import("../support/as-built.js"));

function shown(size) {
  const marks = Array.from({ length: size }, (_each, at) => ({
    id: `made-up-course-assignment-one-student-${at}`,
    score: 100 - (at % 101),
    ...(at % 7 === 3 && { reason: "The zip is damaged." }),
  }));
  const decided = applyDecisions(madeUpResults(marks, 12), { students: [{ name: "\u001b[2JAbsent" }] }, []);
  const { results } = decided;
  const written = [{ name: "gradebook.csv", purpose: "marks" }];
  const doubts = gatherDoubts(decided, { doubts: [], lookalikes: [] }, tempFolder());
  const summary = classSummary({ results, written, doubts, newlyMarked: [] }, "results", "See the report.");
  const text = [...classTable(results), ...summary].join("\n");
  expect(text).not.toContain("\u001b[2J");
  return stripVTControlCharacters(text).split("\n");
}

test.each([8, 2000])("%i students and twelve exercises fit 80 columns and one screen", (size) => {
  const lines = shown(size);
  expect(lines.filter(({ length }) => length > 80)).toEqual([]);
  expect(lines.length).toBeLessThan(65);
  expect(lines.join("\n")).toMatch(/gradebook\.csv.*Needs your attention.*damaged.*Handed in nothing/s);
});

test("a long name keeps both its ends, beside all twelve marks", () => {
  expect(shown(8)[1]).toMatch(/^made-up.*….*student-0( 100){12} +1200\/1200$/);
});
