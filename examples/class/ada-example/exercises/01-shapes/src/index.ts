// A type alias, arrow properties, classes and functions in consts, and an export list.
type IShape = {
  calculateArea: () => number;
  calculatePerimeter: () => number;
  getShapeType: () => string;
};

const positive = (n: number) => {
  if (n > 0 && n < Infinity) return n;
  throw RangeError("longueur refusée");
};

const Circle = class implements IShape {
  #r: number;
  constructor(r: number) {
    this.#r = positive(r);
  }
  calculateArea = () => this.#r * this.#r * Math.PI;
  calculatePerimeter = () => Math.PI * (this.#r + this.#r);
  getShapeType = () => "Circle" as const;
};

const Rectangle = class implements IShape {
  #w: number;
  #h: number;
  constructor(w: number, h: number) {
    this.#w = positive(w);
    this.#h = positive(h);
  }
  calculateArea = () => this.#h * this.#w;
  calculatePerimeter = () => this.#w + this.#h + this.#w + this.#h;
  getShapeType = () => "Rectangle" as const;
};

const ThreeSides = class implements IShape {
  #sides: number[];
  constructor(...sides: number[]) {
    this.#sides = sides.map(positive).sort((x, y) => x - y);
    if (this.#sides[2] >= this.#sides[0] + this.#sides[1]) throw RangeError("not a triangle");
  }
  calculateArea = () => {
    const [x, y, z] = this.#sides;
    return (x * y * Math.sin(Math.acos((x * x + y * y - z * z) / (2 * x * y)))) / 2;
  };
  calculatePerimeter = () => this.#sides.reduce((x, y) => x + y);
  getShapeType = () => "Triangle" as const;
};

// Works for a Circle, a Rectangle, a Triangle or any other shape.
const totalArea = (list: ReadonlyArray<IShape>) =>
  list.map((s) => s.calculateArea()).reduceRight((x, y) => x + y, 0);

const largest = <T extends IShape>(list: ReadonlyArray<T>): T | undefined =>
  [...list].sort((x, y) => y.calculateArea() - x.calculateArea())[0];

export { Circle, Rectangle, ThreeSides as Triangle, totalArea, largest };
export type { IShape };
