import * as base from "../shape";

abstract class Polygon implements base.Shape {
  constructor(readonly sides: readonly base.Length[]) {
    sides.forEach(base.assertLength);
  }

  abstract calculateArea(): number;

  calculatePerimeter() {
    return this.sides.reduce((sum, side) => sum + side, 0);
  }

  getShapeType() {
    return this.constructor.name;
  }
}

export class Rectangle extends Polygon {
  constructor(across: base.Length, down: base.Length) {
    super([across, down, across, down]);
  }

  calculateArea() {
    return this.sides[0] * this.sides[1];
  }
}

export class Triangle extends Polygon {
  constructor(...sides: [base.Length, base.Length, base.Length]) {
    super(sides);
    if (!(this.calculateArea() > 0)) throw new RangeError("These sides enclose nothing.");
  }

  calculateArea() {
    const half = this.calculatePerimeter() / 2;
    return Math.sqrt(this.sides.reduce((product, side) => product * (half - side), half));
  }
}
