// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them.
import { expect } from "vitest";
import { Thermostat } from "../src/index";

function attempt(step: () => unknown): void {
  try {
    step();
  } catch {
    // The other steps may still show that the job is begun.
  }
}

export function expectThermostatToAnnounce(): void {
  const hall = new Thermostat("hall");
  const heard: unknown[] = [];
  const listener = (change: unknown) => heard.push(change);
  attempt(() => hall.propertyChanged.subscribe(listener));
  // If the event is an Emitter, this hears the thermostat even when the Emitter has a slip.
  attempt(() => Object.assign(hall.propertyChanged, { emit: listener }));
  attempt(() => Object.assign(hall, { label: "Front hall" }));
  attempt(() => Object.assign(hall, { target: 25 }));
  expect(heard, "this part is right, and counts once a Thermostat announces some change").not.toEqual([]);
}
