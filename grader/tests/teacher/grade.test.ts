import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CORE_EXERCISES, edited, tempFolder } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { grade, gradeAnswers, reported, typegrade } from "../support/run.js";

const core = CORE_EXERCISES.flatMap((id) => ["--exercise", id]);

describe("the course that ships", () => {
  test("the solutions get 500/500 on the core exercises, and the stubs 0/500", async () => {
    const { byId, stdout } = await grade(["solutions", "exercises", ...core]);
    expect(byId.solutions).toMatchObject({ status: "graded", score: 500, maxScore: 500 });
    expect(byId.exercises).toMatchObject({ status: "graded", score: 0, maxScore: 500 });
    expect(stdout).toContain("500/500");
  });

  test("the example class runs from untouched to perfect, in the documented format", async () => {
    const { byId, results, stderr } = await grade([join("examples", "class")]);
    const scores = results.submissions.map(({ score }) => score);
    expect(results.formatVersion).toBe(1);
    expect(scores).toHaveLength(8);
    expect(byId["ada-example"]).toMatchObject({ score: 1200, maxScore: 1200 });
    expect(byId["hal-example"].score).toBe(0);
    expect(scores, "each is behind the one before").toEqual([...new Set(scores)].sort((a, b) => b - a));
    expect(stderr).toContain("8 of 8");
    for (const exercise of results.submissions.flatMap(({ exercises }) => exercises)) {
      expect(exercise.checks.reduce((sum, { score }) => sum + score, 0)).toBe(exercise.score);
      expect(exercise.checks.reduce((sum, { maxScore }) => sum + maxScore, 0)).toBe(100);
      expect(exercise.checks.filter(({ status, message }) => status !== "passed" && !message)).toEqual([]);
    }
  });
});

describe("wrong usage exits 2", () => {
  test.each([
    ["a missing path", () => ["grade", join(tempFolder(), "absent")], /01-shapes\/src/],
    ["a folder with no submission", () => ["grade", tempFolder({ "notes/a.txt": "" })], /01-shapes\/src/],
    ["an unknown exercise", () => ["grade", "solutions", "--exercise", "shaeps"], /Did you mean shapes/],
    ["jobs that are no number", () => ["grade", "solutions", "--jobs", "many"], /whole number/],
    ["a folder with no course", () => ["grade", "solutions", "--course", tempFolder()], /no course/],
  ])("%s", async (_name, args, message) => {
    const { code, stderr } = await typegrade(args());
    expect(stderr).toMatch(message);
    expect(code).toBe(2);
  });
});

describe("a course of one's own", () => {
  test("the seed picks the hidden values, and repeats them", async () => {
    const course = petsCourse();
    const answers = { tom: edited(PETS, "${this.name}", "Tom") };
    const expected = async (...seed) =>
      reported((await gradeAnswers("01-pets", answers, ["--course", course, ...seed])).tom)[0].expected;
    const byDefault = await expected();
    expect(await expected("--seed", "1")).toBe(byDefault);
    expect(await expected("--seed", "2")).not.toBe(byDefault);
  });

  test("other weights scale the checks to whole points", async () => {
    const rubric = edited(
      PETS_EXERCISE["exercise.ts"],
      "timeLimit",
      "weights: { structure: 17, types: 3, behaviour: 60 }, timeLimit",
    );
    const { right } = await gradeAnswers("01-pets", { right: PETS }, [
      "--course",
      petsCourse({ "exercise.ts": rubric }),
    ]);
    expect(right).toMatchObject({ score: 80, maxScore: 80 });
    expect(right.checks.every(({ maxScore }) => Number.isInteger(maxScore) && maxScore > 0)).toBe(true);
  });

  test("a check whose prerequisite fails is skipped, though it would pass", async () => {
    const rubric = edited(
      PETS_EXERCISE["exercise.ts"],
      'silent").worth(10)',
      'silent").worth(10).needs("a cat speaks")',
    );
    const answers = { woof: edited(PETS, "meow", "woof") };
    const { woof } = await gradeAnswers("01-pets", answers, [
      "--course",
      petsCourse({ "exercise.ts": rubric }),
    ]);
    expect(woof.checks.find(({ title }) => title.endsWith("silent"))).toMatchObject({
      status: "skipped",
      score: 0,
      waitingOn: "behaviour/a-cat-speaks",
    });
  });
});
