import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Closing a closed file throws",
  edits: [
    { replace: "    this.#isClosed = true;", with: "    this.#requireOpen();\n    this.#isClosed = true;" },
  ],
  fails: ["a closed file says so, and refuses to work", "files closed and disposed in any order"],
});
