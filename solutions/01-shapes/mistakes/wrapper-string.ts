import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IShape promises a String with a capital S, as in Java",
  edits: [{ replace: "getShapeType(): string;", with: "getShapeType(): String;" }],
  fails: ["No any, Function, String or Number as a type", "IShape's shape type is a string"],
});
