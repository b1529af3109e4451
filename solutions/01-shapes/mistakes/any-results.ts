import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Every class says that its area may be anything",
  edits: [{ replace: "calculateArea(): number {", with: "calculateArea(): any {", all: true }],
  fails: [
    "No any, Function, String or Number as a type",
    "Circle's methods give the right types",
    "Rectangle's methods give the right types",
    "Triangle's methods give the right types",
  ],
});
