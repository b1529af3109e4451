import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Both functions list the three classes where the interface was asked for",
  edits: [
    {
      replace: "shapes: readonly IShape[]",
      with: "shapes: readonly (Circle | Rectangle | Triangle)[]",
      all: true,
    },
    { replace: "IShape | undefined", with: "Circle | Rectangle | Triangle | undefined", all: true },
  ],
  fails: [
    "totalArea takes IShape",
    "largest takes IShape",
    "largest returns IShape",
    "totalArea names none of the three classes",
    "largest names none of the three classes",
    "totalArea turns shapes into a number",
    "largest gives a shape or undefined",
    "totalArea accepts a readonly array",
    "largest accepts a readonly array",
    "totalArea accepts nothing but shapes",
    "largest accepts nothing but shapes",
  ],
});
