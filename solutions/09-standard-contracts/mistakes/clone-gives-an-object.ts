import { defineMistake } from "typegrade";

export default defineMistake({
  about: "As in C#, a product's clone is promised only as an object",
  edits: [
    { replace: "ICloneable<Product>", with: "ICloneable<object>" },
    { replace: "clone(): Product", with: "clone(): object" },
  ],
  fails: ["Product's ICloneable is for Product", "Product has the right types"],
});
