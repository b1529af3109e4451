import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Circle uses 3.14159 for pi",
  edits: [{ replace: "Math.PI", with: "3.14159", all: true }],
  fails: ["Circle works out its area and perimeter", "Circle in other sizes"],
});
