import { beforeAll, expect, test } from "vitest";
import { byTitle, probeCourse } from "../support/probes.js";
import { gradeAnswers, lost } from "../support/run.js";

const counting = (loop) => `export function count(n) {\n  let found = 0;\n  ${loop}\n  return found;\n}`;
const ANSWERS = {
  slow: counting("for (let i = 0; i < n; i++) found++;"),
  stuck: counting("let i = 0; while (i < n) found += 1;"),
  backwards: counting("for (let i = 0; i < n; i--) found++;"),
  // It works for about three quarters of the limit, by a count of the processor time that a busy machine leaves it.
  near: `export function count(n) {
    for (let worked = 0, last = performance.now(); n === 3 && worked < 370; ) {
      const now = performance.now();
      if (now - last < 0.2) worked += now - last;
      last = now;
    }
    return n;
  }`,
};
let results = {};

beforeAll(async () => {
  const bodies = Object.entries({ big: 1e12, medium: 1e7, small: 3 }).map(([title, n]) => [
    title,
    `expect(answer.count(${n})).toBe(${n});`,
  ]);
  results = await gradeAnswers("01-pets", ANSWERS, [
    "--course",
    probeCourse(Object.fromEntries(bodies), { timeLimit: 0.5 }),
  ]);
});

const doubtsOf = ({ notices }) => notices.flatMap(({ doubt }) => doubt?.id ?? []);

test("a slow test costs only itself, is called slow, and the teacher is told", () => {
  expect(lost(results.slow)).toEqual(["big"]);
  expect(byTitle(results.slow).big).toMatchObject({
    message: expect.stringContaining("too slow"),
    location: { line: 3 },
  });
  expect(doubtsOf(results.slow)).toEqual(["near-time-limit"]);
});

test.each(["stuck", "backwards"])("a %s loop is called endless once, and raises no doubt", (name) => {
  expect(results[name].checks).toMatchObject([
    { message: expect.stringContaining("no nearer to its end"), location: { line: 3 } },
    { status: "skipped" },
    { status: "skipped" },
  ]);
  expect(doubtsOf(results[name])).toEqual([]);
});

test("a pass that came near the limit keeps its points, with a doubt", () => {
  expect([lost(results.near), doubtsOf(results.near)]).toEqual([[], ["near-time-limit"]]);
});
