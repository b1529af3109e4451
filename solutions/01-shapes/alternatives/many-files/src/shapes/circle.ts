import { assertLength, type Length, type Shape } from "../shape.js";

interface Round extends Shape {
  readonly radius: Length;
}

export default class Disc implements Round {
  constructor(
    readonly radius: Length,
    readonly colour = "black",
  ) {
    assertLength(radius);
  }

  calculateArea() {
    return (this.calculatePerimeter() * this.radius) / 2;
  }

  calculatePerimeter() {
    return this.radius * Math.PI * 2;
  }

  getShapeType(): "Circle" {
    return "Circle";
  }
}
