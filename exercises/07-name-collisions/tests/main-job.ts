// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
import { expect } from "vitest";
import { Guest } from "../src/index";

export function expectGuestToDrawACard(): void {
  const card = new Guest("Ada", ["ace", "king"]).asCardPlayer().draw();
  // The wrong end of the deck is only a slip.
  if (card === "king") return;
  expect(card, 'the first card that is drawn from ["ace", "king"]').toBe("ace");
}
