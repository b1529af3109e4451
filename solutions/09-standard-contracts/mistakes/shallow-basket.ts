import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The basket copies its array and shares the items",
  edits: [{ replace: "this.items.map((item) => item.clone())", with: "[...this.items]" }],
  fails: ["a basket's clone is deep", "baskets of other things"],
});
