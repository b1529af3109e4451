import { defineMistake } from "typegrade";

export default defineMistake({
  about: "findDefender's return type is left to the compiler",
  edits: [{ replace: "): IDefender | undefined", with: ")" }],
  fails: ["findDefender promises no more than an IDefender"],
});
