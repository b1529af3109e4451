import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IShape promises a String with a capital S, as in Java",
  edits: [{ replace: "getShapeType(): string;", with: "getShapeType(): String;" }],
  fails: ["no any", "IShape's shape type is a string"],
});
