export interface IComparable<T> {
  compareTo(other: T): number;
}
export interface IComparer<T> {
  compare(x: T, y: T): number;
}
export interface ICloneable<T> {
  clone(): T;
}
export interface IFormatProvider {
  readonly currencySymbol: string;
  readonly decimalSeparator: string;
}
export interface IFormattable {
  format(provider: IFormatProvider): string;
}

export class Money implements IFormattable, IComparable<Money> {
  public readonly cents: number;

  constructor(cents: number) {
    if (cents < 0) throw new RangeError("No debts here");
    this.cents = cents;
  }

  compareTo(other: Money) {
    if (this.cents < other.cents) return -1;
    if (this.cents > other.cents) return 1;
    return 0;
  }

  format(provider: IFormatProvider) {
    const parts = (this.cents / 100).toFixed(2).split(".");
    return provider.currencySymbol + parts.join(provider.decimalSeparator);
  }
}

export class Product implements ICloneable<Product> {
  name: string;
  price: Money;
  tags: string[];

  constructor(name: string, price: Money, tags: string[]) {
    this.name = name;
    this.price = price;
    this.tags = tags;
  }

  clone() {
    return new Product(this.name, new Money(this.price.cents), structuredClone(this.tags));
  }
}

export class Basket<T extends ICloneable<T>> implements ICloneable<Basket<T>> {
  constructor(public items: T[]) {}

  clone() {
    const copy = new Basket<T>([]);
    for (const item of this.items) copy.items.push(item.clone());
    return copy;
  }
}

export class NaturalOrder<T extends IComparable<T>> implements IComparer<T> {
  compare(x: T, y: T) {
    return x.compareTo(y);
  }
}

export class NameOrder implements IComparer<Product> {
  compare(x: Product, y: Product) {
    return x.name.localeCompare(y.name, "en", { sensitivity: "base" });
  }
}

export function sortWith<T>(items: readonly T[], comparer: IComparer<T>): T[] {
  const result = items.slice();
  for (let i = 1; i < result.length; i++) {
    for (let j = i; j > 0 && comparer.compare(result[j - 1], result[j]) > 0; j--) {
      [result[j - 1], result[j]] = [result[j], result[j - 1]];
    }
  }
  return result;
}

console.log(sortWith([new Money(1000), new Money(250)], new NaturalOrder<Money>()));
