// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them.
import { expect } from "vitest";
import { WriteBuffer } from "../src/index";
import { FakeTarget } from "./helpers";

export function expectBufferToHold(): void {
  const target = new FakeTarget<string>();
  new WriteBuffer<string>(target, 100).write("abc");
  expect(
    target.items,
    "this part is right, and counts once a buffer holds an item back from its target",
  ).toEqual([]);
}
