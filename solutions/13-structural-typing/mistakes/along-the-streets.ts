import { defineMistake } from "typegrade";

export default defineMistake({
  about: "distance adds the two differences",
  edits: [
    {
      replace: "Math.hypot(to.x - from.x, to.y - from.y)",
      with: "Math.abs(to.x - from.x) + Math.abs(to.y - from.y)",
    },
  ],
  fails: [
    "distance measures between any two points",
    "distance between other points",
    "nearest among other candidates",
  ],
});
