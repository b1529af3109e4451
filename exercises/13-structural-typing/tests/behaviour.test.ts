import { describe, expect, test } from "vitest";
import {
  describePlace,
  distance,
  LANDMARKS,
  type Metres,
  metres,
  nearest,
  toPoint,
  walkingTime,
} from "../src/index";
import { Bus } from "./helpers";

const cafe = { x: 0, y: 0, name: "Café" };

test("metres lets only lengths through", () => {
  expect(metres(12.5)).toBe(12.5);
  expect(metres(0)).toBe(0);
  expect(() => metres(-1)).toThrow(RangeError);
  expect(() => metres(NaN)).toThrow(RangeError);
  expect(() => metres(Infinity)).toThrow(RangeError);
});

test("distance measures between any two points", () => {
  expect(distance({ x: 1, y: 2 }, { x: 4, y: 6 })).toBeCloseTo(5, 7);
  expect(distance(new Bus("7", -1, 1), cafe), "from a bus to a place").toBeCloseTo(Math.SQRT2, 7);
});

test("walkingTime turns metres into seconds", () => {
  expect(walkingTime(100 as Metres)).toBeCloseTo(80, 7);
  expect(walkingTime(1 as Metres)).toBeCloseTo(0.8, 7);
});

test("toPoint reads a pair", () => {
  expect(toPoint([3, 4])).toEqual({ x: 3, y: 4 });
});

describe("toPoint keeps only x and y", () => {
  test("of a place", () => {
    const pier = { x: 3, y: 4, name: "Pier" };
    expect(toPoint(pier)).toEqual({ x: 3, y: 4 });
  });

  test("of a class with getters", () => {
    expect(toPoint(new Bus("7", 3, 4))).toEqual({ x: 3, y: 4 });
  });

  test("in a new object", () => {
    const point = { x: 3, y: 4 };
    expect(toPoint(point)).not.toBe(point);
  });
});

describe("nearest gives the closest candidate itself", () => {
  test("among buses", () => {
    const buses = [new Bus("1", 50, 0), new Bus("2", 12, 9), new Bus("3", 0, 0)];
    expect(nearest({ x: 10, y: 10 }, buses)).toBe(buses[1]);
    expect(
      buses.map(({ route }) => route),
      "the array afterwards",
    ).toEqual(["1", "2", "3"]);
  });

  test("the first of equals", () => {
    const buses = [new Bus("far", 9, 9), new Bus("first", 3, 0), new Bus("second", 0, 3)];
    expect(nearest(cafe, buses)).toBe(buses[1]);
  });

  test("and undefined for none", () => {
    expect(nearest(cafe, [])).toBeUndefined();
  });
});

test("describePlace shows a floor if there is one", () => {
  expect(describePlace(cafe)).toBe("Café");
  expect(describePlace({ ...cafe, floor: 3 })).toBe("Café, floor 3");
  expect(describePlace({ ...cafe, floor: 0 })).toBe("Café, floor 0");
});

test("describePlace shows a note if there is one", () => {
  expect(describePlace({ ...cafe, note: "cash only" })).toBe("Café (cash only)");
  expect(describePlace({ ...cafe, note: "" })).toBe("Café");
});

test("nearest finds each landmark", () => {
  const landmarks = Object.values(LANDMARKS);
  expect(nearest({ x: 10, y: 10 }, landmarks)).toEqual({ name: "Station", x: 0, y: 0 });
  expect(nearest({ x: 250, y: 350 }, landmarks)).toEqual({ name: "Museum", x: 300, y: 400, floor: 2 });
});
