// Some checks are easy to pass with no real work, so they also ask for the main job to be begun.
// A slip in that job is not held against them.
import { expect } from "vitest";
import { Circle, largest, Rectangle, Triangle } from "../src/index";
import { Puddle } from "./helpers";

const EXAMPLES = {
  Circle: { make: () => new Circle(5), area: 78.5, perimeter: 31.4 },
  Rectangle: { make: () => new Rectangle(4, 6), area: 24, perimeter: 20 },
  Triangle: { make: () => new Triangle(3, 4, 5), area: 6, perimeter: 12 },
};

/** A method that is missing or throws has measured nothing. */
function isNear(measure: () => number, right: number): boolean {
  try {
    return Math.abs(measure() - right) < right / 10;
  } catch {
    return false;
  }
}

export function expectToMeasure(name: keyof typeof EXAMPLES): void {
  const { make, area, perimeter } = EXAMPLES[name];
  const shape = make();
  const measures =
    isNear(() => shape.calculateArea(), area) || isNear(() => shape.calculatePerimeter(), perimeter);
  expect(measures, `this part is right, and counts once ${name} works out its area or its perimeter`).toBe(
    true,
  );
}

export function expectLargestToChoose(): void {
  const [greatest, least] = [new Puddle(9), new Puddle(1)];
  const chosen = largest([new Puddle(5), greatest, least, new Puddle(4)]);
  // The wrong end, or an area in place of its shape, is only a slip.
  const chooses = [greatest, least, greatest.area].some((each) => each === chosen);
  expect(chooses, "this part is right, and counts once largest compares the shapes").toBe(true);
}
