import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The classes fit the interfaces but never say so",
  edits: [
    { replace: " implements IComparable<Money>, IFormattable", with: "" },
    { replace: " implements ICloneable<Product>", with: "" },
    { replace: " implements ICloneable<Basket<T>>", with: "" },
    { replace: " implements IComparer<T>", with: "" },
    { replace: " implements IComparer<Product>", with: "" },
  ],
  fails: [
    "Money implements IComparable",
    "Money's IComparable is for Money",
    "Money implements IFormattable",
    "Product implements ICloneable",
    "Product's ICloneable is for Product",
    "Basket implements ICloneable",
    "Basket's ICloneable is for Basket<T>",
    "NaturalOrder implements IComparer",
    "NaturalOrder's IComparer is for T",
    "NameOrder implements IComparer",
    "NameOrder's IComparer is for Product",
  ],
});
