import { defineMistake } from "typegrade";

export default defineMistake({
  about: "toPoint copies every field, and no getter",
  edits: [{ replace: "{ x: spot.x, y: spot.y }", with: "{ ...spot }" }],
  fails: ["toPoint keeps only x and y", "toPoint with other objects"],
});
