// As someone from Java might write it: an abstract base class, an enum, an error class and a demo.
export interface IShape {
  calculateArea(): number;
  calculatePerimeter(): number;
  getShapeType(): string;
  describe?(): string;
}

enum Kind {
  Circle = "Circle",
  Rectangle = "Rectangle",
  Triangle = "Triangle",
}

export class InvalidShapeError extends RangeError {
  constructor(reason: string) {
    super(reason);
    this.name = "InvalidShapeError";
  }
}

abstract class Shape implements IShape {
  public static created = 0;

  protected constructor(
    private kind: Kind,
    lengths: number[],
  ) {
    if (lengths.some((length) => Number.isNaN(length) || length === Infinity || length <= 0)) {
      throw new InvalidShapeError("Bad length");
    }
    Shape.created++;
  }

  public abstract calculateArea(): number;
  public abstract calculatePerimeter(): number;

  public getShapeType(): Kind {
    return this.kind;
  }

  public describe(): string {
    return this.getShapeType() + " of area " + this.calculateArea().toFixed(2);
  }
}

export class Circle extends Shape {
  public constructor(public radius: number) {
    super(Kind.Circle, [radius]);
    this.radius = radius;
  }

  public get diameter(): number {
    return this.radius * 2;
  }

  public override calculateArea(): number {
    return (Math.PI * Math.pow(this.diameter, 2)) / 4;
  }

  public override calculatePerimeter(): number {
    return Math.PI * this.diameter;
  }
}

export class Rectangle extends Shape {
  protected width: number;
  protected height: number;

  public constructor(width: number, height: number) {
    super(Kind.Rectangle, [width, height]);
    this.width = width;
    this.height = height;
  }

  public calculateArea(): number {
    return this.width * this.height;
  }

  public calculatePerimeter(): number {
    return 2 * this.width + 2 * this.height;
  }
}

export class Triangle extends Shape {
  public constructor(
    public sideA: number,
    public sideB: number,
    public sideC: number,
  ) {
    super(Kind.Triangle, [sideA, sideB, sideC]);
    if (2 * Math.max(sideA, sideB, sideC) >= this.calculatePerimeter()) {
      throw new InvalidShapeError("Bad triangle");
    }
  }

  public calculateArea(): number {
    const [x, y, z] = [this.sideA ** 2, this.sideB ** 2, this.sideC ** 2];
    return Math.sqrt(4 * x * y - (x + y - z) ** 2) / 4;
  }

  public calculatePerimeter(): number {
    return this.sideA + this.sideB + this.sideC;
  }
}

export function totalArea(shapes: readonly IShape[]): number {
  let sum = 0;
  for (let i = 0; i < shapes.length; i++) {
    sum += shapes[i].calculateArea();
  }
  return sum;
}

export function largest(shapes: readonly IShape[]) {
  if (shapes.length === 0) {
    return undefined;
  }
  const areas = shapes.map((shape) => shape.calculateArea());
  return shapes[areas.indexOf(Math.max(...areas))];
}

const demo = [new Circle(1), new Rectangle(2, 3), new Triangle(3, 4, 5)];
for (const shape of demo) console.log(shape.describe());
console.log("Total:", totalArea(demo), "Largest:", largest(demo));
