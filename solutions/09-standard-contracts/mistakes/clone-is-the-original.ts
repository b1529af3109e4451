import { defineMistake } from "typegrade";

export default defineMistake({
  about: "A product's clone is the product itself",
  edits: [{ replace: "new Product(this.name, this.price, [...this.tags])", with: "this" }],
  fails: [
    "a product's clone is an equal Product",
    "a product and its clone change separately",
    "other products' clones are equal",
    "other products and their clones change separately",
  ],
});
