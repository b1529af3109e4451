export interface IShape {
  calculateArea(): number;
  calculatePerimeter(): number;
  getShapeType(): string;
}

function checkLengths(...lengths: number[]): void {
  for (const length of lengths) {
    if (!Number.isFinite(length) || length <= 0) {
      throw new RangeError(`A length must be a finite number above 0, not ${length}.`);
    }
  }
}

export class Circle implements IShape {
  constructor(private readonly radius: number) {
    checkLengths(radius);
  }

  calculateArea(): number {
    return Math.PI * this.radius ** 2;
  }

  calculatePerimeter(): number {
    return 2 * Math.PI * this.radius;
  }

  getShapeType(): string {
    return "Circle";
  }
}

export class Rectangle implements IShape {
  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    checkLengths(width, height);
  }

  calculateArea(): number {
    return this.width * this.height;
  }

  calculatePerimeter(): number {
    return 2 * (this.width + this.height);
  }

  getShapeType(): string {
    return "Rectangle";
  }
}

export class Triangle implements IShape {
  constructor(
    private readonly a: number,
    private readonly b: number,
    private readonly c: number,
  ) {
    checkLengths(a, b, c);
    if (a + b < c || a + c < b || b + c < a) {
      throw new RangeError(`The sides ${a}, ${b} and ${c} make no triangle.`);
    }
  }

  calculateArea(): number {
    // Heron's formula.
    const s = (this.a + this.b + this.c) / 2;
    return Math.sqrt(s * (s - this.a) * (s - this.b) * (s - this.c));
  }

  calculatePerimeter(): number {
    return this.a + this.b + this.c;
  }

  getShapeType(): string {
    return "Triangle";
  }
}

export function totalArea(shapes: readonly IShape[]): number {
  return shapes.reduce((total, shape) => total + shape.calculateArea(), 0);
}

export function largest(shapes: readonly IShape[]): IShape | undefined {
  let best: IShape | undefined;
  for (const shape of shapes) {
    if (best === undefined || shape.calculateArea() > best.calculateArea()) best = shape;
  }
  return best;
}
