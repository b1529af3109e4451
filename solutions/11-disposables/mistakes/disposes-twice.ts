import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The group keeps its resources, and disposes them again",
  edits: [{ replace: ".splice(0).reverse()", with: ".toReversed()" }],
  fails: [
    "a group disposes the last added first, and only once",
    "groups of other sizes",
    "groups in which other resources throw",
  ],
});
