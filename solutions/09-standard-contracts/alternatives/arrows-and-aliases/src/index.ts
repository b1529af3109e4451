type IComparable<in T> = { compareTo: (other: T) => number };
type IComparer<in T> = { compare: (left: T, right: T) => number; description?: string };
type ICloneable<out T> = { clone: () => T };
type IFormatProvider = Readonly<Record<"currencySymbol" | "decimalSeparator", string>>;
type IFormattable = { format: (provider: IFormatProvider) => string };

class Money implements IComparable<Money>, IFormattable {
  constructor(readonly cents: number) {}
  compareTo = (other: Money) => Math.sign(this.cents - other.cents);
  format = ({ currencySymbol, decimalSeparator }: IFormatProvider) => {
    const digits = `${this.cents}`.padStart(3, "0");
    return currencySymbol + digits.slice(0, -2) + decimalSeparator + digits.slice(-2);
  };
}

const Product = class Item implements ICloneable<Item> {
  constructor(
    public name: string,
    public price: Money,
    readonly tags: Array<string>,
  ) {}
  clone = (): Item => new Item(this.name, this.price, this.tags.slice());
};
type Product = InstanceType<typeof Product>;

class Basket<Item extends ICloneable<Item>> implements ICloneable<Basket<Item>> {
  constructor(readonly items: Array<Item>) {}
  clone = (): Basket<Item> => new Basket(Array.from(this.items, (item) => item.clone()));
}

const NaturalOrder = class<T extends IComparable<T>> implements IComparer<T> {
  compare = (left: T, right: T) => -right.compareTo(left);
};

const collator = new Intl.Collator("en", { sensitivity: "accent" });

const NameOrder = class implements IComparer<Product> {
  compare = (left: Product, right: Product) => collator.compare(left.name, right.name);
};

const sortWith = <T>(items: ReadonlyArray<T>, comparer: IComparer<T>) =>
  [...items].sort(comparer.compare.bind(comparer));

export type { ICloneable, IComparable, IComparer, IFormatProvider, IFormattable };
export { Basket, Money, NameOrder, NaturalOrder, Product, sortWith };
