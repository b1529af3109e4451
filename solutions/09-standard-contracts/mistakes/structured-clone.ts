import { defineMistake } from "typegrade";

export default defineMistake({
  about: "structuredClone copies the fields and loses the class",
  edits: [
    {
      replace: "return new Product(this.name, this.price, [...this.tags]);",
      with: "return structuredClone(this);",
    },
  ],
  fails: [
    "a product's clone is an equal Product",
    "other products' clones are equal",
    "other products and their clones change separately",
  ],
});
