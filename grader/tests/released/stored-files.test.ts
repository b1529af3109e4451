import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { edited, tempFolder } from "../support/files.js";
import { typegrade } from "../support/run.js";

describe("what 398d05e stored", () => {
  const stored = (name) => join(import.meta.dirname, "398d05e", name);
  const textOf = (...path) => readFileSync(join(...path), "utf8");
  const course = JSON.parse(textOf(stored("course-files.json")));
  const handout = JSON.parse(textOf(stored("handout-files.json")));
  const right = course["solutions/01-greeter/src/index.ts"];
  const ENTRY = "exercises/01-greeter/src/index.ts";

  test("a course still marks its own answers as it says", async () => {
    const { code, stdout } = await typegrade(["verify", "--jobs", "1"], { cwd: tempFolder(course) });
    expect(stdout).toContain("✓ 01-greeter");
    expect(code).toBe(0);
  });

  test.each([[["results.json"]], [["shard-1.json", "shard-2.json"]]])(
    "%s: every mark is kept, and goes to its student",
    async (names) => {
      const out = tempFolder();
      const { code, stderr } = await typegrade(["merge", ...names.map(stored), "--out", out]);
      expect([code, stderr]).toEqual([0, ""]);
      const { submissions, course } = JSON.parse(textOf(stored("results.json")));
      expect(JSON.parse(textOf(out, "results.json"))).toMatchObject({ course, submissions });

      const rows = parse(textOf(out, "canvas-upload.csv"), { columns: true, bom: true });
      const marks = rows.filter((row) => row.ID && row["Greeter (731)"]);
      expect(marks.map((row) => [row.ID, row["Greeter (731)"]])).toEqual([
        ["101", "10"],
        ["102", "5"],
      ]);
    },
  );

  test("a handout's work is checked, and its progress goes on from the last hint", async () => {
    const cwd = tempFolder({
      ...handout,
      [ENTRY]: edited(right, "Hello", "Hi"),
      ".typegrade/progress.json": textOf(stored("progress.json")),
    });
    expect((await typegrade(["hint"], { cwd })).stdout).toContain("Hint 2 of");
    expect((await typegrade(["test"], { cwd: tempFolder({ ...handout, [ENTRY]: right }) })).code).toBe(0);
  });

  test("a handout is brought up to date, unless its record shows that somebody has worked in it", async () => {
    const cwd = tempFolder(course);
    const untouched = tempFolder(handout);
    expect((await typegrade(["handout", untouched], { cwd })).code).toBe(0);
    expect(textOf(untouched, "grader", "dist", "build.json")).toContain("hash");

    const workedIn = tempFolder({ ...handout, [ENTRY]: right });
    expect((await typegrade(["handout", workedIn], { cwd })).code).toBe(2);
    expect(textOf(workedIn, ENTRY)).toBe(right);
  });
});
