import { describe, expect, test } from "vitest";
import { Circle, largest, Rectangle, Triangle, totalArea } from "../src/index";
import { Puddle } from "./helpers";
import { expectLargestToChoose, expectToMeasure } from "./main-job";

// toBeCloseTo(value, 7) compares seven decimal places, since two right formulas can differ after that.

test("Circle works out its area and perimeter", () => {
  expectToMeasure("Circle");
  expect(new Circle(5).calculateArea()).toBeCloseTo(25 * Math.PI, 7);
  expect(new Circle(5).calculatePerimeter()).toBeCloseTo(10 * Math.PI, 7);
});

test("Circle tells its shape type", () => {
  expect(new Circle(5).getShapeType()).toBe("Circle");
  expectToMeasure("Circle");
});

test("Circle refuses a bad length", () => {
  expect(() => new Circle(0.5)).not.toThrow();
  expect(() => new Circle(0)).toThrow(RangeError);
  expect(() => new Circle(-1)).toThrow(RangeError);
  expect(() => new Circle(NaN)).toThrow(RangeError);
  expect(() => new Circle(Infinity)).toThrow(RangeError);
  expectToMeasure("Circle");
});

describe("Rectangle works out its area and perimeter", () => {
  test("with whole sides", () => {
    expectToMeasure("Rectangle");
    expect(new Rectangle(4, 6).calculateArea()).toBeCloseTo(24, 7);
    expect(new Rectangle(4, 6).calculatePerimeter()).toBeCloseTo(20, 7);
  });

  test("without rounding", () => {
    expect(new Rectangle(1.5, 2.0625).calculateArea()).toBeCloseTo(3.09375, 7);
    expect(new Rectangle(1.5, 2.0625).calculatePerimeter()).toBeCloseTo(7.125, 7);
  });
});

test("Rectangle tells its shape type", () => {
  expect(new Rectangle(4, 6).getShapeType()).toBe("Rectangle");
  expectToMeasure("Rectangle");
});

test("Rectangle refuses a bad length", () => {
  expect(() => new Rectangle(0.5, 0.25)).not.toThrow();
  expect(() => new Rectangle(0, 6)).toThrow(RangeError);
  expect(() => new Rectangle(4, -1)).toThrow(RangeError);
  expect(() => new Rectangle(NaN, 6)).toThrow(RangeError);
  expect(() => new Rectangle(4, Infinity)).toThrow(RangeError);
  expectToMeasure("Rectangle");
});

describe("Triangle works out its area and perimeter", () => {
  test("with a right angle", () => {
    expectToMeasure("Triangle");
    expect(new Triangle(3, 4, 5).calculateArea()).toBeCloseTo(6, 7);
    expect(new Triangle(3, 4, 5).calculatePerimeter()).toBeCloseTo(12, 7);
  });

  test("with no right angle, and without rounding", () => {
    const area = Math.sqrt(3);
    expect(new Triangle(2, 2, 2).calculateArea()).toBeCloseTo(area, 7);
  });
});

test("Triangle tells its shape type", () => {
  expect(new Triangle(3, 4, 5).getShapeType()).toBe("Triangle");
  expectToMeasure("Triangle");
});

test("Triangle refuses a bad length", () => {
  expect(() => new Triangle(0.3, 0.4, 0.5)).not.toThrow();
  expect(() => new Triangle(0, 4, 5)).toThrow(RangeError);
  expect(() => new Triangle(3, -4, 5)).toThrow(RangeError);
  expect(() => new Triangle(3, 4, NaN)).toThrow(RangeError);
  expect(() => new Triangle(Infinity, 4, 5)).toThrow(RangeError);
  expectToMeasure("Triangle");
});

test("Triangle refuses sides that make no triangle", () => {
  expect(() => new Triangle(2, 2, 3)).not.toThrow();
  expect(() => new Triangle(1, 2, 9)).toThrow(RangeError);
  expect(() => new Triangle(1, 9, 2)).toThrow(RangeError);
  expect(() => new Triangle(9, 1, 2)).toThrow(RangeError);
  expect(() => new Triangle(1, 2, 3), "this triangle is flat").toThrow(RangeError);
  expectToMeasure("Triangle");
});

describe("totalArea adds up the areas", () => {
  test("of shapes that it has never seen", () => {
    expect(totalArea([new Puddle(2), new Puddle(10), new Puddle(0.125)])).toBe(12.125);
  });

  test("and gives 0 for no shapes", () => {
    expect(totalArea([])).toBe(0);
  });
});

describe("largest finds the greatest area", () => {
  test("among shapes that it has never seen", () => {
    expectLargestToChoose();
    const biggest = new Puddle(10);
    expect(largest([new Puddle(2), biggest, new Puddle(9)])).toBe(biggest);
  });

  test("even when that area is 0", () => {
    const driedUp = new Puddle(0);
    expect(largest([driedUp])).toBe(driedUp);
  });

  test("and gives undefined for no shapes", () => {
    expect(largest([])).toBeUndefined();
  });
});

test("largest picks the first of equals", () => {
  const first = new Puddle(7, "first");
  const second = new Puddle(7, "second");
  expect(largest([new Puddle(1), first, second])).toBe(first);
});

test("largest leaves the array as it was", () => {
  const puddles = [new Puddle(2), new Puddle(10), new Puddle(9)];
  expect(largest(puddles)).toBeDefined();
  expect(puddles.map((puddle) => puddle.area)).toEqual([2, 10, 9]);
  expectLargestToChoose();
});
