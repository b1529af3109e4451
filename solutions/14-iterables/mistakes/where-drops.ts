import { defineMistake } from "typegrade";

export default defineMistake({
  about: "where leaves out the items that pass",
  edits: [{ replace: "if (keep(item))", with: "if (!keep(item))" }],
  fails: [
    "where keeps the items that pass",
    "where reads only what it needs",
    "where with other items",
    "where on other endless lists",
  ],
});
