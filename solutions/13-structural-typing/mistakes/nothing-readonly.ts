import { defineMistake } from "typegrade";

export default defineMistake({
  about: "No member is readonly",
  edits: [{ replace: "  readonly ", with: "  ", all: true }],
  fails: ["IPoint has readonly x and y", "a place's members are readonly"],
});
