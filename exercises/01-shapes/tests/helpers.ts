import type { IShape } from "../src/index";

/** A shape that your code has never seen. It has whatever area the test asks for. */
export class Puddle implements IShape {
  constructor(
    readonly area: number,
    readonly name = "puddle",
  ) {}

  calculateArea(): number {
    return this.area;
  }

  // The smaller the puddle, the longer its edge, so the perimeter cannot stand in for the area.
  calculatePerimeter(): number {
    return 1000 / (this.area + 1);
  }

  getShapeType(): string {
    return "Puddle";
  }
}

/**
 * How many decimal places of a result to compare: about nine significant figures. Two right formulas
 * can differ in their last few digits.
 */
export function placesFor(expected: number): number {
  return 8 - Math.floor(Math.log10(expected));
}
