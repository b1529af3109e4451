import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The map is declared with the wrong kind of key",
  edits: [{ replace: "Map<number, T>", with: "Map<string, T>" }],
  fails: ["No type errors"],
});
