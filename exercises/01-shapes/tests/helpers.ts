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
