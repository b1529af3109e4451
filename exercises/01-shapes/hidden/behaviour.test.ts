import { type SeededRandom, seededRandom } from "typegrade/testing";
import { describe, expect, test } from "vitest";
import { Circle, largest, Rectangle, Triangle, totalArea } from "../src/index";
import { Puddle } from "../tests/helpers";
import { expectLargestToChoose, expectToMeasure } from "../tests/main-job";

/**
 * How many decimal places of a result to compare: about nine significant figures. Two right formulas
 * can differ in their last few digits.
 */
function placesFor(expected: number): number {
  return 8 - Math.floor(Math.log10(expected));
}

// The smallest scale shows up rounding, even to many decimal places.
const SCALES = [0.0001, 0.1, 1, 1000];

function badLengths(random: SeededRandom): number[] {
  return [0, -random.number(0.01, 0.9), -random.number(2, 50), NaN, Infinity, -Infinity];
}

/** The three sides, with each of them first, second and third in turn. */
function rotations(a: number, b: number, c: number): [number, number, number][] {
  return [
    [a, b, c],
    [c, a, b],
    [b, c, a],
  ];
}

/** Puddles in a random order, all with different areas below 100. */
function somePuddles(random: SeededRandom, count: number): Puddle[] {
  const areas = Array.from({ length: count }, (_, index) => index * 8 + random.number(1, 7));
  return random.shuffled(areas).map((area) => new Puddle(area));
}

// Each of these makes all its shapes before it measures any, so shapes that share their lengths fail.
test("Circle in other sizes", () => {
  const random = seededRandom("circles");
  const radii = SCALES.map((scale) => scale * random.number(1, 9));
  for (const { radius, circle } of radii.map((radius) => ({ radius, circle: new Circle(radius) }))) {
    const area = Math.PI * radius * radius;
    const perimeter = 2 * Math.PI * radius;
    expect(circle.calculateArea(), `radius ${radius}`).toBeCloseTo(area, placesFor(area));
    expect(circle.calculatePerimeter(), `radius ${radius}`).toBeCloseTo(perimeter, placesFor(perimeter));
  }
});

test("Rectangle in other sizes", () => {
  const random = seededRandom("rectangles");
  const cases = SCALES.map((scale) => {
    const width = scale * random.number(1, 9);
    const height = scale * random.number(1, 9);
    return { width, height, rectangle: new Rectangle(width, height) };
  });
  for (const { width, height, rectangle } of cases) {
    const area = width * height;
    const perimeter = 2 * (width + height);
    const sides = `${width} by ${height}`;
    expect(rectangle.calculateArea(), sides).toBeCloseTo(area, placesFor(area));
    expect(rectangle.calculatePerimeter(), sides).toBeCloseTo(perimeter, placesFor(perimeter));
  }
});

test("Triangle in other sizes", () => {
  const random = seededRandom("triangles");
  const cases = SCALES.flatMap((scale) => {
    // Two sides and the angle between them always make a triangle, and these angles keep it far from flat.
    const a = scale * random.number(2, 9);
    const b = scale * random.number(2, 9);
    const angle = random.number(0.5, 2.5);
    const c = Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(angle));
    const area = (a * b * Math.sin(angle)) / 2;
    const perimeter = a + b + c;
    return rotations(a, b, c).map((sides) => ({ sides, area, perimeter, triangle: new Triangle(...sides) }));
  });
  for (const { sides, area, perimeter, triangle } of cases) {
    expect(triangle.calculateArea(), `sides ${sides}`).toBeCloseTo(area, placesFor(area));
    expect(triangle.calculatePerimeter(), `sides ${sides}`).toBeCloseTo(perimeter, placesFor(perimeter));
  }
});

test("Circle with other bad lengths", () => {
  const random = seededRandom("bad circles");
  expect(() => new Circle(random.number(0.001, 0.01))).not.toThrow();
  for (const bad of badLengths(random)) {
    expect(() => new Circle(bad), `radius ${bad}`).toThrow(RangeError);
  }
  expectToMeasure("Circle");
});

test("Rectangle with other bad lengths", () => {
  const random = seededRandom("bad rectangles");
  const good = random.number(0.001, 0.01);
  expect(() => new Rectangle(good, good)).not.toThrow();
  for (const bad of badLengths(random)) {
    expect(() => new Rectangle(bad, good), `width ${bad}`).toThrow(RangeError);
    expect(() => new Rectangle(good, bad), `height ${bad}`).toThrow(RangeError);
    expect(() => new Rectangle(bad, bad), `width and height ${bad}`).toThrow(RangeError);
  }
  expectToMeasure("Rectangle");
});

test("Triangle with other bad lengths", () => {
  const random = seededRandom("bad triangles");
  const good = random.number(1, 9);
  expect(() => new Triangle(good, good, good)).not.toThrow();
  for (const bad of badLengths(random)) {
    for (const sides of rotations(bad, good, good)) {
      expect(() => new Triangle(...sides), `sides ${sides}`).toThrow(RangeError);
    }
    expect(() => new Triangle(bad, bad, bad), `all sides ${bad}`).toThrow(RangeError);
  }
  expectToMeasure("Triangle");
});

// Whole numbers add up exactly, so a flat triangle is flat however the answer compares its sides.
describe("other sides that make no triangle", () => {
  test("one side is too long", () => {
    const random = seededRandom("too long");
    const [a, b] = [random.integer(3, 40), random.integer(3, 40)];
    for (const sides of rotations(a, b, a + b + random.integer(1, 20))) {
      expect(() => new Triangle(...sides), `sides ${sides}`).toThrow(RangeError);
    }
  });

  test("a flat triangle is refused, and a thin one is not", () => {
    const random = seededRandom("flat");
    const [a, b] = [random.integer(3, 40), random.integer(3, 40)];
    for (const sides of rotations(a, b, a + b)) {
      expect(() => new Triangle(...sides), `sides ${sides}`).toThrow(RangeError);
    }
    for (const sides of rotations(a, b, a + b - 0.01)) {
      expect(() => new Triangle(...sides), `sides ${sides}`).not.toThrow();
    }
  });

  test("and the main job is begun", () => expectToMeasure("Triangle"));
});

describe("totalArea of other shapes", () => {
  test("in lists of several lengths", () => {
    const random = seededRandom("totals");
    for (const count of [1, 2, 5, 12]) {
      const puddles = somePuddles(random, count);
      const total = puddles.reduce((sum, puddle) => sum + puddle.area, 0);
      expect(totalArea(puddles), `${count} shapes`).toBeCloseTo(total, placesFor(total));
    }
  });

  test("a shape that is listed twice counts twice", () => {
    const puddle = new Puddle(seededRandom("twice").number(0.0001, 0.001));
    const total = 2 * puddle.area;
    expect(totalArea([puddle, puddle])).toBeCloseTo(total, placesFor(total));
  });
});

describe("largest of other shapes", () => {
  test("wherever it stands in the array", () => {
    const random = seededRandom("largest");
    for (let position = 0; position <= 5; position++) {
      const biggest = new Puddle(random.number(100, 200));
      const puddles = somePuddles(random, 5);
      puddles.splice(position, 0, biggest);
      expect(largest(puddles), `the largest is at index ${position}`).toBe(biggest);
    }
  });

  test("when the areas are small and close", () => {
    const smaller = new Puddle(seededRandom("close").number(0.1, 0.4));
    const bigger = new Puddle(smaller.area + 0.00001);
    expect(largest([smaller, bigger])).toBe(bigger);
    expect(largest([bigger, smaller])).toBe(bigger);
  });

  test("when there is only one", () => {
    const only = new Puddle(seededRandom("only").number(1, 99));
    expect(largest([only])).toBe(only);
  });
});

test("largest among other equals", () => {
  const random = seededRandom("equals");
  const area = random.number(100, 200);
  const first = new Puddle(area, "first");
  const later = [new Puddle(area, "later"), ...somePuddles(random, 2), new Puddle(area, "last")];
  expect(largest([first, ...later])).toBe(first);
  expect(largest([...somePuddles(random, 3), first, ...later])).toBe(first);
});

test("largest leaves other arrays as they were", () => {
  const random = seededRandom("unchanged");
  // With the largest in the middle, sorting in either direction moves it.
  const puddles = [...somePuddles(random, 3), new Puddle(random.number(100, 200)), ...somePuddles(random, 4)];
  const before = puddles.map((puddle) => puddle.area);
  expect(largest(puddles)).toBeDefined();
  expect(puddles.map((puddle) => puddle.area)).toEqual(before);
  expectLargestToChoose();
});
