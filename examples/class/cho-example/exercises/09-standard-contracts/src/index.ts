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
  get currencySymbol(): string;
  get decimalSeparator(): string;
}

export interface IFormattable {
  format(provider: IFormatProvider): string;
}

function order<T>(x: T, y: T): number {
  if (x === y) {
    return 0;
  }
  return x < y ? -1 : 1;
}

export class Money implements IFormattable, IComparable<Money> {
  public readonly cents: number;

  public constructor(cents: number) {
    this.cents = cents;
  }

  public format(provider: IFormatProvider): string {
    const [whole, part] = (this.cents / 100).toFixed(2).split(".");
    return `${provider.currencySymbol}${whole}${provider.decimalSeparator}${part}`;
  }

  public compareTo(other: Money): number {
    return order(this.cents, other.cents);
  }
}

export class Product implements ICloneable<Product> {
  public name: string;
  public price: Money;
  public tags: string[];

  public constructor(name: string, price: Money, tags: string[]) {
    this.name = name;
    this.price = price;
    this.tags = tags;
  }

  public clone(): Product {
    return new Product(this.name, this.price, this.tags.slice());
  }
}

export class Basket<T extends ICloneable<T>> implements ICloneable<Basket<T>> {
  public constructor(public readonly items: T[]) {}

  public clone(): Basket<T> {
    const copy = new Basket<T>([]);
    for (const item of this.items) {
      copy.items.push(item.clone());
    }
    return copy;
  }
}

export class NaturalOrder<T extends IComparable<T>> implements IComparer<T> {
  public compare(x: T, y: T): number {
    return x.compareTo(y);
  }
}

export class NameOrder implements IComparer<Product> {
  public compare(x: Product, y: Product): number {
    return order(x.name.toUpperCase(), y.name.toUpperCase());
  }
}

export function sortWith<T>(items: readonly T[], comparer: IComparer<T>): T[] {
  return [...items].sort(comparer.compare.bind(comparer));
}
