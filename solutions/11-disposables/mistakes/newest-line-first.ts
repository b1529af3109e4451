import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The file is a stack",
  edits: [{ replace: "this.#lines.shift()", with: "this.#lines.pop()" }],
  fails: ["a file gives each line once, oldest first", "files with other lines"],
});
