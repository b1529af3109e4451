import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The caller's array is sorted",
  edits: [{ replace: "items.toSorted(", with: "(items as T[]).sort(" }],
  fails: ["sortWith gives a new array", "sortWith always gives a new array of the same items"],
});
