import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Triangle takes two of its sides for the base and the height",
  edits: [
    { replace: "Math.sqrt(s * (s - this.a) * (s - this.b) * (s - this.c))", with: "(this.a * this.b) / 2" },
  ],
  fails: ["Triangle works out its area and perimeter", "Triangle in other sizes"],
});
