import { defineMistake } from "typegrade";

export default defineMistake({
  about: "copy takes any falsy item for the end",
  edits: [{ replace: "item !== undefined", with: "item" }],
  fails: ["copy moves every item, and counts them", "copy with other items"],
});
