import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The group catches errors and tells nobody",
  edits: [{ replace: "    if (errors.length > 0) throw errors[0];\n", with: "" }],
  fails: [
    "a group goes on after a throw, then throws the first error",
    "groups in which other resources throw",
    "groups pass on whatever was thrown",
  ],
});
