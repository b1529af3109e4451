import { defineMistake } from "typegrade";

export default defineMistake({
  about: "read looks for the end of the file before it looks whether the file is closed",
  edits: [
    {
      replace: "read(): string | undefined {",
      with: "read(): string | undefined {\n    if (this.#lines.length === 0) return undefined;",
    },
  ],
  fails: ["a closed file says so, and refuses to work", "files closed and disposed in any order"],
});
