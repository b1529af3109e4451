import { describe, expect, test } from "vitest";
import { Emitter, restoreTargets, saveTargets, Thermostat } from "../src/index";
import { FakeThermostat, heardFrom } from "./helpers";
import { expectThermostatToAnnounce } from "./main-job";

test("emit calls the listeners in order", () => {
  const emitter = new Emitter<string>();
  const heard: string[] = [];
  emitter.subscribe((value) => heard.push(`first: ${value}`));
  emitter.emit("ding");
  emitter.subscribe((value) => heard.push(`second: ${value}`));
  emitter.emit("dong");
  new Emitter<string>().emit("another emitter's value");
  expect(heard).toEqual(["first: ding", "first: dong", "second: dong"]);
});

describe("unsubscribing ends just that subscription", () => {
  test("even if it is done twice", () => {
    const emitter = new Emitter<string>();
    const heard: string[] = [];
    const stop = emitter.subscribe(() => heard.push("first"));
    emitter.subscribe(() => heard.push("second"));
    stop();
    stop();
    emitter.emit("ding");
    expect(heard).toEqual(["second"]);
  });

  test("even if one function has two", () => {
    const emitter = new Emitter<string>();
    const heard: string[] = [];
    const listener = (value: string) => heard.push(value);
    const stop = emitter.subscribe(listener);
    emitter.subscribe(listener);
    emitter.emit("ding");
    stop();
    emitter.emit("dong");
    expect(heard).toEqual(["ding", "ding", "dong"]);
  });
});

test("an emit calls the listeners that it began with", () => {
  const emitter = new Emitter<string>();
  const heard: string[] = [];
  const stop = emitter.subscribe(() => {
    stop();
    emitter.subscribe(() => heard.push("new"));
  });
  emitter.subscribe(() => heard.push("old"));
  emitter.emit("ding");
  expect(heard.splice(0), "the emit during which a listener left and another came").toEqual(["old"]);
  emitter.emit("dong");
  expect(heard.sort(), "the next emit").toEqual(["new", "old"]);
});

test("a thermostat's properties can be read and assigned", () => {
  const hall = new Thermostat("hall");
  expect([hall.id, hall.label, hall.target], "id, label and target at first").toEqual(["hall", "hall", 20]);
  hall.label = "Front hall";
  hall.target = 22.5;
  expect([hall.id, hall.label, hall.target], "after assigning").toEqual(["hall", "Front hall", 22.5]);
  hall.target = "eco";
  expect(hall.target, 'after assigning "eco"').toBe(16);
  expectThermostatToAnnounce();
});

test("fahrenheit follows the target", () => {
  const hall = new Thermostat("hall");
  hall.target = 25;
  expect(hall.fahrenheit).toBeCloseTo(77);
  hall.target = 21;
  expect(hall.fahrenheit).toBeCloseTo(69.8);
  expectThermostatToAnnounce();
});

describe("a target outside 0 to 30 is refused", () => {
  test("0 and 30 themselves are allowed", () => {
    const hall = new Thermostat("hall");
    for (const target of [0, 30]) {
      hall.target = target;
      expect(hall.target).toBe(target);
    }
  });

  for (const target of [-1, 31, Number.NaN]) {
    test(`assigning ${target}`, () => {
      const hall = new Thermostat("hall");
      hall.target = 25;
      const heard = heardFrom(hall.propertyChanged);
      const assign = () => {
        hall.target = target;
      };
      expect(assign).toThrow(RangeError);
      expect(hall.target, "the target afterwards").toBe(25);
      expect(heard, "what was announced").toEqual([]);
    });
  }

  test("and the main job is begun", () => expectThermostatToAnnounce());
});

describe("each change is announced", () => {
  test("with the old and the new value", () => {
    expectThermostatToAnnounce();
    const hall = new Thermostat("hall");
    hall.target = 25;
    const heard = heardFrom(hall.propertyChanged);
    hall.label = "Front hall";
    hall.target = 21;
    expect(heard).toMatchObject([
      { property: "label", oldValue: "hall", newValue: "Front hall" },
      { property: "target", oldValue: 25, newValue: 21 },
    ]);
  });

  test("once the new value is in place", () => {
    const hall = new Thermostat("hall");
    const seen: number[] = [];
    hall.propertyChanged.subscribe(() => seen.push(hall.target));
    hall.target = 25;
    expect(seen, "the target, as a listener reads it").toEqual([25]);
  });
});

test("assigning the same value announces nothing", () => {
  const hall = new Thermostat("hall");
  hall.target = "eco";
  const heard = heardFrom(hall.propertyChanged);
  hall.target = "eco";
  hall.label = "hall";
  expect(heard).toEqual([]);
  hall.target = 25;
  expect(heard, "a real change is still announced").toHaveLength(1);
});

test("saveTargets notes each target under its id", () => {
  const saved = saveTargets([new FakeThermostat("hall", 21), new FakeThermostat("attic", 0)]);
  expect(saved).toEqual({ hall: 21, attic: 0 });
});

describe("restoreTargets assigns the entries that there are", () => {
  test("0 is a target too", () => {
    const [hall, attic] = [new FakeThermostat("hall", 16), new FakeThermostat("attic", 16)];
    restoreTargets([hall, attic], { hall: 21, attic: 0, garage: 5 });
    expect([hall.target, attic.target]).toEqual([21, 0]);
  });

  test("a thermostat with no entry is left alone", () => {
    for (const id of ["hall", "attic", "toString"]) {
      const thermostat = new FakeThermostat(id, 16);
      restoreTargets([thermostat], { attic: undefined });
      expect({ id, target: thermostat.target }, `"${id}" has no entry`).toEqual({ id, target: 16 });
    }
  });
});
