import { type SeededRandom, seededRandom } from "typegrade/testing";
import { describe, expect, test } from "vitest";
import { describePlace, distance, type Metres, metres, nearest, toPoint, walkingTime } from "../src/index";
import { Bus } from "../tests/helpers";

function somePoint(random: SeededRandom) {
  return { x: random.number(-900, 900), y: random.number(-900, 900) };
}

/** A bus that is `length` metres from the point, in any direction. */
function busAt(length: number, { x, y }: { x: number; y: number }, random: SeededRandom): Bus {
  const angle = random.number(0, 2 * Math.PI);
  return new Bus(random.word(), x + length * Math.cos(angle), y + length * Math.sin(angle));
}

test("metres with other numbers", () => {
  const random = seededRandom("metres");
  for (const good of [0, random.number(0.001, 0.01), random.number(1e6, 1e9)])
    expect(metres(good)).toBe(good);
  for (const bad of [-random.number(0.001, 0.01), -random.number(2, 900), NaN, Infinity, -Infinity]) {
    expect(() => metres(bad), `${bad} metres`).toThrow(RangeError);
  }
});

test("distance between other points", () => {
  const random = seededRandom("distance");
  for (const length of [0, random.number(0.01, 0.1), random.number(2, 50), random.number(500, 5000)]) {
    const point = Object.freeze(somePoint(random));
    const bus = busAt(length, point, random);
    expect(distance(point, bus)).toBeCloseTo(length, 7);
    expect(distance(bus, point)).toBeCloseTo(length, 7);
  }
});

test("walkingTime for other lengths", () => {
  const random = seededRandom("walking");
  for (const length of [0, random.number(0.01, 0.1), random.number(500, 5000)]) {
    expect(walkingTime(length as Metres)).toBeCloseTo(length * 0.8, 7);
  }
});

test("toPoint with other pairs", () => {
  const { x, y } = somePoint(seededRandom("pairs"));
  for (const pair of [
    [x, y],
    [0, y],
    [x, 0],
  ] as const) {
    expect(toPoint(Object.freeze(pair))).toEqual({ x: pair[0], y: pair[1] });
  }
});

test("toPoint with other objects", () => {
  const random = seededRandom("objects");
  for (const { x, y } of [somePoint(random), { x: 0, y: 0 }]) {
    const withMore = { [random.word()]: 1, length: 2, y, x };
    for (const spot of [{ x, y }, withMore, new Bus(random.word(), x, y)]) {
      const point = toPoint(Object.freeze(spot));
      expect(point).toEqual({ x, y });
      expect(point).not.toBe(spot);
    }
  }
});

describe("nearest among other candidates", () => {
  test("wherever it stands in the array", () => {
    const random = seededRandom("nearest");
    for (const closest of [0, random.number(2, 50), random.number(1e6, 2e6)]) {
      for (let position = 0; position <= 4; position++) {
        const from = somePoint(random);
        const wanted = busAt(closest, from, random);
        const others = random.shuffled([0.01, 1, 20, 300]).map((more) => busAt(closest + more, from, random));
        expect(nearest(from, Object.freeze(others.toSpliced(position, 0, wanted)))).toBe(wanted);
      }
    }
  });

  test("when it is the only one, or the first of equals", () => {
    const random = seededRandom("equals");
    const { x, y } = somePoint(random);
    const buses = ["first", "second", "third"].map((route) => new Bus(route, x, y));
    expect(nearest(somePoint(random), buses.slice(0, 1))).toBe(buses[0]);
    expect(nearest(somePoint(random), buses)).toBe(buses[0]);
  });
});

test("describePlace with other floors", () => {
  const random = seededRandom("floors");
  const place = { ...somePoint(random), name: ` St ${random.word()}'s $& `, owner: random.word() };
  expect(describePlace({ ...place, floor: undefined })).toBe(place.name);
  for (const floor of [0, -random.integer(1, 4), random.integer(4, 99)]) {
    expect(describePlace({ ...place, floor })).toBe(`${place.name}, floor ${floor}`);
  }
});

test("describePlace with other notes", () => {
  const random = seededRandom("notes");
  const place = { ...somePoint(random), name: random.word() };
  for (const note of [undefined, ""]) expect(describePlace({ ...place, note })).toBe(place.name);
  for (const note of [random.word(), `Ask for (${random.word()}) $&`]) {
    const upstairs = { ...place, floor: random.integer(1, 9) };
    expect(describePlace({ ...place, note })).toBe(`${place.name} (${note})`);
    expect(describePlace({ ...upstairs, note })).toBe(`${describePlace(upstairs)} (${note})`);
  }
});
