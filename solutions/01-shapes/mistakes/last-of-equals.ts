import { defineMistake } from "typegrade";

export default defineMistake({
  about: "largest lets a later shape of the same area win",
  edits: [{ replace: " > best", with: " >= best" }],
  fails: ["largest picks the first of equals", "largest among other equals"],
});
