import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The group disposes in the order of adding",
  edits: [{ replace: ".splice(0).reverse()", with: ".splice(0)" }],
  fails: [
    "a group disposes the last added first, and only once",
    "a group goes on after a throw, then throws the first error",
    "groups of other sizes",
  ],
});
