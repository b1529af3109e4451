import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Plain localeCompare tells tea from TEA",
  edits: [{ replace: ', "en", { sensitivity: "base" }', with: "" }],
  fails: ["NameOrder goes from A to Z, whatever the case", "NameOrder with other names"],
});
