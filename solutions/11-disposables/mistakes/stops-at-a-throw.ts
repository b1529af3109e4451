import { defineMistake } from "typegrade";

export default defineMistake({
  about: "One resource that throws leaves the rest open",
  edits: [{ replace: "errors.push(error);", with: "throw error;" }],
  fails: [
    "a group goes on after a throw, then throws the first error",
    "groups in which other resources throw",
  ],
});
