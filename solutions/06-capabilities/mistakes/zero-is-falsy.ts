import { defineMistake } from "typegrade";

export default defineMistake({
  about: "isDefender takes a count of 0 for no count",
  edits: [{ replace: 'typeof bee.stingsLeft === "number"', with: "Boolean(bee.stingsLeft)" }],
  fails: ["isDefender judges by shape", "isDefender with other bees"],
});
