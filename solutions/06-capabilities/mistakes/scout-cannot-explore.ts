import { defineMistake } from "typegrade";

export default defineMistake({
  about: "IScout leaves its own method out",
  edits: [{ replace: "  explore(place: string): string;\n", with: "" }],
  fails: [
    "IScout has forage, stingsLeft, defend and explore",
    "IScout's own method has the right types",
    "the capabilities refuse missing arguments",
  ],
});
