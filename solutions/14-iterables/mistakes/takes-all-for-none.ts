import { defineMistake } from "typegrade";

export default defineMistake({
  about: "take forgets that count may be 0",
  edits: [{ replace: "  if (count === 0) return;\n", with: "" }],
  fails: [
    "take gives the first few items",
    "take reads only what it needs",
    "take with other items and counts",
    "take on other endless lists",
  ],
});
