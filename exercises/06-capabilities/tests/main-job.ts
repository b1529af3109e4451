// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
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

function gathers(): boolean {
  return new Forager("Fay").forage(10) > 10;
}

function usesUpASting(): boolean {
  const dot = new Defender("Dot", 2);
  const before = dot.stingsLeft;
  dot.defend();
  return dot.stingsLeft < before;
}

export function expectForagerToGather(): void {
  if (holds(gathers)) return;
  expect(new Forager("Fay").forage(10), "a Forager's forage(10)").toBe(30);
}

export function expectSomeBeeToWork(): void {
  if (holds(gathers) || holds(usesUpASting)) return;
  expectForagerToGather();
}
