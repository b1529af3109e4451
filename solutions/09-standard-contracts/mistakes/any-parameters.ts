import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Two classes' methods take any",
  edits: [
    { replace: "compareTo(other: Money)", with: "compareTo(other: any)" },
    { replace: "compare(a: Product, b: Product)", with: "compare(a: any, b: any)" },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "Money's methods have the right types",
    "NameOrder compares products",
  ],
});
