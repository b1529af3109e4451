import type { Shape } from "./shape.ts";

type Shapes = Readonly<Shape[]>;

export function totalArea([first, ...rest]: Shapes): number {
  return first ? first.calculateArea() + totalArea(rest) : 0;
}

export const largest = function (shapes: Shapes) {
  return shapes.find((shape) => shapes.every((other) => other.calculateArea() <= shape.calculateArea()));
};
