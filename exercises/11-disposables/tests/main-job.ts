// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
import { expect } from "vitest";
import { copy, MemoryFile, WriteBuffer } from "../src/index";
import { endsFor, FakeTarget } from "./helpers";

export function expectFileToGiveALine(): void {
  const file = new MemoryFile();
  file.write("Dear Ada");
  expect(file.read(), 'read(), after write("Dear Ada")').toBe("Dear Ada");
}

/** What has reached the target after one short item. */
function passedOnAt(capacity: number): string[] {
  const target = new FakeTarget<string>();
  new WriteBuffer<string>(target, capacity).write("abc");
  return target.items;
}

export function expectBufferToHold(): void {
  // A comparison that is the wrong way round is only a slip.
  if (passedOnAt(1).length === 0) return;
  expect(passedOnAt(100), "the target, with 3 of 100 held").toEqual([]);
}

export function expectCopyToMove(): void {
  const ends = endsFor(["Dear Ada"]);
  copy(ends.openSource, ends.openTarget);
  if (ends.written.includes("Dear Ada")) return;
  expect(ends.written, "the target, after copying one line").toEqual(["Dear Ada"]);
}
