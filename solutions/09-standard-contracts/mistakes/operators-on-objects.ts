import { defineMistake } from "typegrade";

export default defineMistake({
  about: "NaturalOrder expects < and > to call compareTo",
  edits: [{ replace: "return a.compareTo(b);", with: "return a < b ? -1 : a > b ? 1 : 0;" }],
  fails: ["NaturalOrder asks the items", "NaturalOrder with other items"],
});
