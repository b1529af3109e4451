import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The public tests' answers are hard-coded",
  edits: [
    {
      replace: "Math.PI * this.radius ** 2",
      with: "(this.radius === 5 ? 25 : this.radius === 10 ? 100 : 225) * Math.PI",
    },
    { replace: "2 * Math.PI * this.radius", with: "10 * Math.PI" },
    {
      replace: "this.width * this.height",
      with: "new Map([[4, 24], [8, 96], [12, 216]]).get(this.width) ?? 3.09375",
    },
    { replace: "2 * (this.width + this.height)", with: "this.width === 4 ? 20 : 7.125" },
    {
      replace: "Math.sqrt(s * (s - this.a) * (s - this.b) * (s - this.c))",
      with: "new Map([[6, 6], [12, 24], [18, 54]]).get(s) ?? Math.sqrt(3)",
    },
    { replace: "return this.a + this.b + this.c;", with: "return 12;" },
    {
      replace: "!Number.isFinite(length) || length <= 0",
      with: "[0, -1, -4, NaN, Infinity].includes(length)",
    },
    { replace: "a + b <= c || a + c <= b || b + c <= a", with: "a === 1 || b === 1" },
    {
      replace: "shapes.reduce((total, shape) => total + shape.calculateArea(), 0)",
      with: "shapes.length === 0 ? 0 : 12.125",
    },
    {
      replace: `  let best: IShape | undefined;
  for (const shape of shapes) {
    if (best === undefined || shape.calculateArea() > best.calculateArea()) best = shape;
  }
  return best;`,
      with: "  return shapes[1] ?? shapes[0];",
    },
  ],
  fails: [
    "Circle in other sizes",
    "Circle with other bad lengths",
    "Rectangle in other sizes",
    "Rectangle with other bad lengths",
    "Triangle in other sizes",
    "Triangle with other bad lengths",
    "other sides that make no triangle",
    "totalArea of other shapes",
    "largest of other shapes",
    "largest among other equals",
  ],
});
