import { defineMistake } from "typegrade";

export default defineMistake({
  about: "Names are compared with < as they are",
  edits: [
    {
      replace: 'return a.name.localeCompare(b.name, "en", { sensitivity: "base" });',
      with: "return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;",
    },
  ],
  fails: ["NameOrder goes from A to Z, whatever the case", "NameOrder with other names"],
});
