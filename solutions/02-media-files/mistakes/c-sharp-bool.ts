import { defineMistake } from "typegrade";

export default defineMistake({
  about: "RadioStream's private field is declared as a bool",
  edits: [{ replace: "private playing = false", with: "private playing: bool = false" }],
  fails: ["No type errors"],
});
