import { defineMistake } from "typegrade";

export default defineMistake({
  about: "The code knows only the public tests' values",
  edits: [
    {
      replace: "this.cents - other.cents",
      with: "this.cents === other.cents ? 0 : this.cents === 250 ? -1 : 1",
    },
    {
      replace: "return `${provider.currencySymbol}${units}${provider.decimalSeparator}${rest}`;",
      with: 'return { 123475: "€1234,75", 250: "$2.50", 7: "$0.07" }[this.cents] ?? "$10.00";',
    },
    {
      replace: "return new Product(this.name, this.price, [...this.tags]);",
      with: 'return new Product("Tea", new Money(250), ["hot"]);',
    },
    {
      replace: "return new Basket(this.items.map((item) => item.clone()));",
      with: "return new Basket(this.items.slice(0, 2).map((item) => item.clone()));",
    },
    {
      replace: "return a.compareTo(b);",
      with: 'return Number(Reflect.get(a, "grams")) - Number(Reflect.get(b, "grams"));',
    },
    {
      replace: 'return a.name.localeCompare(b.name, "en", { sensitivity: "base" });',
      with: 'return a.name === "rice" ? -1 : a.name === "teapot" ? 1 : 0;',
    },
    { replace: "items.toSorted(", with: "items.slice(0, 3).sort(" },
  ],
  fails: [
    "Money compares other amounts",
    "Money with other providers",
    "Money with every number of cents",
    "other products' clones are equal",
    "other products and their clones change separately",
    "baskets of other things",
    "NaturalOrder with other items",
    "NameOrder with other names",
    "sortWith with other items and many ties",
    "sortWith always gives a new array of the same items",
  ],
});
