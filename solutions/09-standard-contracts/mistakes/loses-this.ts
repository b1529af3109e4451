import { defineMistake } from "typegrade";

export default defineMistake({
  about: "compare is passed by name, and cut off from its comparer",
  edits: [{ replace: "(a, b) => comparer.compare(a, b)", with: "comparer.compare" }],
  fails: ["sortWith follows the comparer, and is stable", "sortWith with other items and many ties"],
});
