import { defineMistake } from "typegrade";

export default defineMistake({
  about: "ICloneable has a type parameter and does not use it",
  edits: [{ replace: "  clone(): T;", with: "  clone(): any;" }],
  fails: [
    "No any, Function, String or Number as a type",
    "ICloneable gives a T",
    "Basket keeps its items' type, and needs them cloneable",
    "the contracts work for any T",
  ],
});
