import { defineMistake } from "typegrade";

export default defineMistake({
  about: "toPoint reads a pair as y, then x",
  edits: [{ replace: "{ x: spot[0], y: spot[1] }", with: "{ x: spot[1], y: spot[0] }" }],
  fails: ["toPoint reads a pair", "toPoint with other pairs"],
});
