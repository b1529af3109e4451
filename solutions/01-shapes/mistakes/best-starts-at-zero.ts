import { defineMistake } from "typegrade";

export default defineMistake({
  about: "largest starts from a best area of 0, so it finds nothing when every area is 0",
  edits: [
    {
      replace: "best === undefined || shape.calculateArea() > best.calculateArea()",
      with: "shape.calculateArea() > (best?.calculateArea() ?? 0)",
    },
  ],
  fails: ["largest finds the greatest area"],
});
