import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Triangle spells calculatePerimeter wrongly",
  edits: [
    {
      replace: "calculatePerimeter(): number {\n    return this.a",
      with: "calculatePerimiter(): number {\n    return this.a",
    },
  ],
  fails: [
    "Triangle implements IShape",
    "No type errors",
    "Triangle's methods give the right types",
    "Triangle works out its area and perimeter",
    "Triangle in other sizes",
  ],
});
