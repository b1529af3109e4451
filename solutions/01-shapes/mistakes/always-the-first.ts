import { defineMistake } from "typegrade";

export default defineMistake({
  about: "largest gives the first shape, and looks at no area",
  edits: [
    {
      replace: `  let best: IShape | undefined;
  for (const shape of shapes) {
    if (best === undefined || shape.calculateArea() > best.calculateArea()) best = shape;
  }
  return best;`,
      with: "  return shapes[0];",
    },
  ],
  fails: [
    "largest finds the greatest area",
    "largest picks the first of equals",
    "largest leaves the array as it was",
    "largest of other shapes",
    "largest among other equals",
    "largest leaves other arrays as they were",
  ],
});
