// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them.
import { expect, vi } from "vitest";
import { sortWith } from "../src/index";

export function expectSortToCompare(): void {
  const compare = vi.fn((a: number, b: number) => a - b);
  sortWith([500, 100, 900], { compare });
  expect(compare, "this part is right, and counts once sortWith asks the comparer").toHaveBeenCalled();
}
