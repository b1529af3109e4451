import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The shapes check their lengths and know their names, but every measure is 0",
  edits: [
    { replace: "Math.PI * this.radius ** 2", with: "0" },
    { replace: "2 * Math.PI * this.radius", with: "0" },
    { replace: "this.width * this.height", with: "0" },
    { replace: "2 * (this.width + this.height)", with: "0" },
    { replace: "Math.sqrt(s * (s - this.a) * (s - this.b) * (s - this.c))", with: "0" },
    { replace: "return this.a + this.b + this.c;", with: "return 0;" },
  ],
  fails: [
    "Circle works out its area and perimeter",
    "Circle tells its shape type",
    "Circle refuses a bad length",
    "Rectangle works out its area and perimeter",
    "Rectangle tells its shape type",
    "Rectangle refuses a bad length",
    "Triangle works out its area and perimeter",
    "Triangle tells its shape type",
    "Triangle refuses a bad length",
    "Triangle refuses sides that make no triangle",
    "Circle in other sizes",
    "Circle with other bad lengths",
    "Rectangle in other sizes",
    "Rectangle with other bad lengths",
    "Triangle in other sizes",
    "Triangle with other bad lengths",
    "other sides that make no triangle",
  ],
});
