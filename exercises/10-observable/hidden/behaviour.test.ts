import { seededRandom } from "typegrade/testing";
import { describe, expect, test } from "vitest";
import { Emitter, restoreTargets, saveTargets, Thermostat } from "../src/index";
import { FakeThermostat, heardFrom } from "../tests/helpers";
import { expectThermostatToAnnounce } from "../tests/main-job";

const upTo = (length: number) => Array.from({ length }, (_, place) => place);

test("emit with other values and listeners", () => {
  const random = seededRandom("values");
  const word = random.word();
  const emitters = [0, 1, random.integer(3, 12)].map((count) => ({ count, emitter: new Emitter<unknown>() }));
  const heard: [number, unknown][] = [];
  for (const { count, emitter } of emitters) {
    emitter.emit("too early");
    for (const place of upTo(count)) emitter.subscribe((value) => heard.push([place, value]));
  }
  for (const { count, emitter } of emitters) {
    for (const value of [word, word, 0, undefined, { word }]) {
      emitter.emit(value);
      for (const [, given] of heard) expect(given, "the value itself").toBe(value);
      expect(heard.splice(0).map(([place]) => place)).toEqual(upTo(count));
    }
  }
});

describe("unsubscribing in other orders", () => {
  test("from many listeners", () => {
    const random = seededRandom("leaving");
    const emitter = new Emitter<string>();
    const heard: number[] = [];
    const places = upTo(random.integer(4, 8));
    const stops = places.map((place) => emitter.subscribe(() => heard.push(place)));
    const gone: number[] = [];
    for (const place of [1, ...random.shuffled(places)]) {
      gone.push(place);
      for (const each of gone) stops[each]();
      emitter.emit(random.word());
      expect(heard.splice(0).sort()).toEqual(places.filter((each) => !gone.includes(each)));
    }
  });

  test("an old unsubscribe leaves the same function's other subscriptions", () => {
    const random = seededRandom("repeats");
    const emitter = new Emitter<string>();
    let calls = 0;
    const listener = () => calls++;
    const count = random.integer(3, 6);
    const [stop] = upTo(count).map(() => emitter.subscribe(listener));
    stop();
    emitter.subscribe(listener);
    stop();
    emitter.emit(random.word());
    expect(calls).toBe(count);
  });
});

describe("other changes during an emit", () => {
  test("a listener ends every subscription", () => {
    const places = upTo(seededRandom("during").integer(3, 8));
    const emitter = new Emitter<number>();
    const heard: number[] = [];
    const stops: (() => void)[] = places.map((place) =>
      emitter.subscribe(() => {
        heard.push(place);
        for (const stop of stops) stop();
      }),
    );
    emitter.emit(1);
    emitter.emit(2);
    expect(heard.sort()).toEqual(places);
  });

  test("a listener adds another", () => {
    const random = seededRandom("joining");
    const [first, second] = [random.word(), random.word(9)];
    const emitter = new Emitter<string>();
    let heard: unknown[] | undefined;
    emitter.subscribe(() => {
      heard ??= heardFrom(emitter);
    });
    emitter.emit(first);
    emitter.emit(second);
    expect(heard).toEqual([second]);
  });
});

test("thermostats with other ids, labels and targets", () => {
  const random = seededRandom("properties");
  const ids = [random.word(), ` ${random.word()} Café`];
  const thermostats = ids.map((id) => new Thermostat(id));
  for (const [place, thermostat] of thermostats.entries()) {
    const id = ids[place];
    expect([thermostat.id, thermostat.label, thermostat.target]).toEqual([id, id, 20]);
    for (const label of [` ${random.word()} `, ""]) {
      const target = random.number(1, 29);
      thermostat.target = "eco";
      expect(thermostat.target).toBe(16);
      thermostat.target = target;
      thermostat.label = label;
      expect([thermostat.id, thermostat.label, thermostat.target]).toEqual([id, label, target]);
    }
  }
  expectThermostatToAnnounce();
});

test("fahrenheit for other targets", () => {
  const random = seededRandom("fahrenheit");
  const thermostat = new Thermostat(random.word());
  expect(thermostat.fahrenheit).toBeCloseTo(thermostat.target * 1.8 + 32, 6);
  for (const target of [random.number(1, 29), "eco", random.number(1, 29)] as const) {
    thermostat.target = target;
    expect(thermostat.fahrenheit).toBeCloseTo(thermostat.target * 1.8 + 32, 6);
  }

  // A broken Emitter is for other checks to find, so a listener that is never called costs nothing here.
  const seen: { target: number; fahrenheit: number }[] = [];
  thermostat.propertyChanged?.subscribe?.(() => {
    seen.push({ target: thermostat.target, fahrenheit: thermostat.fahrenheit });
  });
  thermostat.target = 30;
  for (const { target, fahrenheit } of seen) {
    expect(fahrenheit, "as a listener sees it").toBeCloseTo(target * 1.8 + 32, 6);
  }
  expectThermostatToAnnounce();
});

test("other targets at and past the limits", () => {
  const random = seededRandom("limits");
  const thermostat = new Thermostat(random.word());
  const heard = heardFrom(thermostat.propertyChanged);
  for (const allowed of [30, random.number(0.1, 0.9), 0]) {
    thermostat.target = allowed;
    heard.length = 0;
    const sliver = random.number(0.001, 0.01);
    for (const refused of [-sliver, 30 + sliver, Number.NaN, Infinity, -Infinity]) {
      const assign = () => {
        thermostat.target = refused;
      };
      expect(assign).toThrow(RangeError);
      expect(thermostat.target).toBe(allowed);
    }
    expect(heard, "what was announced").toEqual([]);
  }
  expectThermostatToAnnounce();
});

describe("other changes are announced", () => {
  test("in order, by the thermostat that changed", () => {
    const random = seededRandom("changes");
    const [id, label, target] = [random.word(), random.word(9), random.number(21, 29)];
    const [thermostat, neighbour] = [new Thermostat(id), new Thermostat(random.word())];
    thermostat.target = 1;
    const [heard, nextDoor] = [heardFrom(thermostat.propertyChanged), heardFrom(neighbour.propertyChanged)];
    thermostat.target = target;
    thermostat.label = label;
    thermostat.target = "eco";
    thermostat.label = "";
    expect(heard).toMatchObject([
      { property: "target", oldValue: 1, newValue: target },
      { property: "label", oldValue: id, newValue: label },
      { property: "target", oldValue: target, newValue: 16 },
      { property: "label", oldValue: label, newValue: "" },
    ]);
    expect(nextDoor).toEqual([]);
  });

  test("once they are in place, until the listener leaves", () => {
    const random = seededRandom("in place");
    const [id, label, target] = [random.word(), random.word(9), random.number(1, 15)];
    const thermostat = new Thermostat(id);
    const seen: unknown[] = [];
    const stop = thermostat.propertyChanged.subscribe(() => seen.push([thermostat.label, thermostat.target]));
    thermostat.target = target;
    thermostat.label = label;
    stop();
    thermostat.label = id;
    expect(seen).toEqual([
      [id, target],
      [label, target],
    ]);
  });
});

test("other repeated values announce nothing", () => {
  const random = seededRandom("same");
  const [label, target] = [random.word(9), random.number(1, 15)];
  const thermostat = new Thermostat(random.word());
  const heard = heardFrom(thermostat.propertyChanged);
  const counts: number[] = [];
  for (const value of [target, target, 16, "eco", 16] as const) {
    thermostat.target = value;
    counts.push(heard.splice(0).length);
  }
  for (const value of [label, label, label.toUpperCase(), label]) {
    thermostat.label = value;
    counts.push(heard.splice(0).length);
  }
  expect(counts, "announcements for each assignment").toEqual([1, 0, 1, 0, 0, 1, 0, 1, 1]);
});

test("saveTargets with other thermostats", () => {
  const random = seededRandom("saving");
  const saves = [random.integer(3, 7), 0, 1].map((count) => {
    const entries = upTo(count).map(
      (place) => [`${random.word()} ${place}`, place * random.number(1, 4)] as const,
    );
    const thermostats = Object.freeze(entries.map(([id, target]) => new FakeThermostat(id, target)));
    const saved = saveTargets(thermostats);
    for (const thermostat of thermostats) thermostat.target = 30;
    return { entries, saved };
  });
  for (const { entries, saved } of saves) expect(saved).toEqual(Object.fromEntries(entries));
});

test("restoreTargets with other thermostats and entries", () => {
  const random = seededRandom("restoring");
  const [warm, off, blank, absent, stranger] = [4, 5, 6, 7, 8].map((length) => random.word(length));
  const [before, after] = [random.number(1, 15), random.number(16, 29)];
  const { label } = new FakeThermostat(absent, before);
  const entries = { [stranger]: 5, [label]: 6, [blank]: undefined, [off]: 0, [warm]: after };
  const targets = { ...entries };
  const ids = [absent, "constructor", warm, blank, "valueOf", off];
  const thermostats = Object.freeze(ids.map((id) => new FakeThermostat(id, before)));
  restoreTargets(thermostats, targets);
  expect(thermostats.map(({ target }) => target)).toEqual([before, before, after, before, before, 0]);
  expect(targets, "the targets that were passed in").toStrictEqual(entries);
});
