// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
import { expect, vi } from "vitest";
import { Emitter, Thermostat } from "../src/index";
import { heardFrom } from "./helpers";

function attempt(step: () => unknown): void {
  try {
    step();
  } catch {
    // The other steps may still show that the job is begun.
  }
}

function announcesSomething(): boolean {
  const hall = new Thermostat("hall");
  const heard: unknown[] = [];
  const listener = (change: unknown) => heard.push(change);
  attempt(() => hall.propertyChanged.subscribe(listener));
  // These hear the thermostat even when its Emitter has a slip, whether emit is an arrow or a method.
  attempt(() => Object.assign(hall.propertyChanged, { emit: listener }));
  attempt(() => vi.spyOn(Emitter.prototype, "emit").mockImplementation(listener));
  // Twice, since announcing only a value that stays the same is a slip too.
  for (const change of [{ label: "Front hall" }, { target: 25 }]) {
    attempt(() => Object.assign(hall, change, change));
  }
  vi.restoreAllMocks();
  return heard.length > 0;
}

export function expectThermostatToAnnounce(): void {
  if (announcesSomething()) return;
  const hall = new Thermostat("hall");
  const heard = heardFrom(hall.propertyChanged);
  hall.label = "Front hall";
  expect(heard, "what a listener heard when the label changed").toMatchObject([
    { property: "label", oldValue: "hall", newValue: "Front hall" },
  ]);
}
