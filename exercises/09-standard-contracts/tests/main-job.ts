// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
import { expect, vi } from "vitest";
import { sortWith } from "../src/index";

export function expectSortToCompare(): void {
  const compare = vi.fn((a: number, b: number) => b - a);
  const sorted = sortWith([500, 100, 900], { compare });
  if (compare.mock.calls.length > 0) return;
  expect(sorted, "500, 100 and 900, with a comparer that puts the greatest first").toEqual([900, 500, 100]);
}
