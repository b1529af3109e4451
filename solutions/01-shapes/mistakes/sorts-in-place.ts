import { defineMistake } from "typegrade";

export default defineMistake({
  about: "largest casts readonly away and sorts the caller's array",
  edits: [
    {
      replace: `  let best: IShape | undefined;
  for (const shape of shapes) {
    if (best === undefined || shape.calculateArea() > best.calculateArea()) best = shape;
  }
  return best;`,
      with: "  return (shapes as IShape[]).sort((x, y) => y.calculateArea() - x.calculateArea())[0];",
    },
  ],
  fails: ["largest leaves the array as it was", "largest leaves other arrays as they were"],
});
