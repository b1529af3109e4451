import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The constructors take any, so the compiler lets text through",
  edits: [
    { replace: "radius: number", with: "radius: any" },
    { replace: "width: number", with: "width: any" },
    { replace: " a: number", with: " a: any" },
  ],
  fails: [
    "No any, Function, String or Number as a type",
    "Circle is made from numbers only",
    "Rectangle is made from numbers only",
    "Triangle is made from numbers only",
  ],
});
