import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A variable that may be undefined is declared as a string",
  edits: [{ replace: "const row = this", with: "const row: string = this" }],
  fails: ["No type errors"],
});
