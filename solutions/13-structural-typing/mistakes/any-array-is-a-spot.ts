import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A Spot may be an array of any length",
  edits: [{ replace: "readonly [number, number]", with: "readonly number[]" }],
  fails: ["a Spot is a point or a readonly pair", "a Spot is nothing else"],
});
