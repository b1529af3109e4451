// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them.
import { expect } from "vitest";
import { Defender, Forager } from "../src/index";

/** A method that is missing or throws has not done its job. */
function holds(claim: () => boolean): boolean {
  try {
    return claim();
  } catch {
    return false;
  }
}

function usesUpASting(): boolean {
  const dot = new Defender("Dot", 2);
  const before = dot.stingsLeft;
  dot.defend();
  return dot.stingsLeft < before;
}

export function expectSomeBeeToWork(): void {
  const works = holds(() => new Forager("Fay").forage(10) > 10) || holds(usesUpASting);
  expect(works, "this part is right, and counts once a Forager gathers nectar or a Defender stings").toBe(
    true,
  );
}
