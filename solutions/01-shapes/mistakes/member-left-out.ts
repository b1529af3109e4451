import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IShape leaves out calculatePerimeter, though the classes have it",
  edits: [{ replace: "  calculatePerimeter(): number;\n", with: "" }],
  fails: ["IShape has its three methods", "IShape's area and perimeter are numbers"],
});
