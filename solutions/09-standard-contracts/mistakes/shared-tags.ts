import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A product and its clone have one array of tags",
  edits: [{ replace: "[...this.tags]", with: "this.tags" }],
  fails: ["a product and its clone change separately", "other products and their clones change separately"],
});
