import { defineMistake } from "typegrade";

export default defineMistake({
  about: "sortWith only copies the array",
  edits: [{ replace: "items.toSorted((a, b) => comparer.compare(a, b))", with: "[...items]" }],
  fails: [
    "sortWith follows the comparer, and is stable",
    "sortWith gives a new array",
    "sortWith with other items and many ties",
    "sortWith always gives a new array of the same items",
  ],
});
