// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them. The job's own test starts with the same function,
// so a job that is not begun fails them all in one way, and is reported once.
import { expect } from "vitest";
import { Circle, largest, Rectangle, Triangle } from "../src/index";
import { Puddle } from "./helpers";

const SCALES = [1, 2, 3];

const EXAMPLES = {
  Circle: { lengths: [5], area: 25 * Math.PI, make: (scale: number) => new Circle(5 * scale) },
  Rectangle: { lengths: [4, 6], area: 24, make: (scale: number) => new Rectangle(4 * scale, 6 * scale) },
  Triangle: {
    lengths: [3, 4, 5],
    area: 6,
    make: (scale: number) => new Triangle(3 * scale, 4 * scale, 5 * scale),
  },
};

// With a capital letter, as in C#, the name is wrong and the work is still there.
const MEASURES = ["calculateArea", "calculatePerimeter", "CalculateArea", "CalculatePerimeter"];

/** Even a wrong formula gives another number for each size. */
function dependsOnSize(make: (scale: number) => object, method: string): boolean {
  try {
    const results = SCALES.map(make).map((shape) => Number(Reflect.get(shape, method).call(shape)));
    return new Set(results).size === SCALES.length;
  } catch {
    return false;
  }
}

export function expectToMeasure(name: keyof typeof EXAMPLES): void {
  const { lengths, area, make } = EXAMPLES[name];
  if (MEASURES.some((method) => dependsOnSize(make, method))) return;
  for (const scale of SCALES) {
    const made = `new ${name}(${lengths.map((length) => length * scale).join(", ")})`;
    expect(make(scale).calculateArea(), `the area of ${made}`).toBeCloseTo(area * scale ** 2, 7);
  }
}

export function expectLargestToChoose(): void {
  const [greatest, least] = [new Puddle(9), new Puddle(1)];
  const chosen = largest([new Puddle(5), greatest, least, new Puddle(4)]);
  // The wrong end, or an area in place of its shape, is only a slip.
  if ([least, greatest.area].some((each) => each === chosen)) return;
  expect(chosen, "the largest of shapes with the areas 5, 9, 1 and 4").toBe(greatest);
}
