export interface IComparable<T> {
  compareTo(other: T): number;
}

export interface IComparer<T> {
  compare(a: T, b: T): number;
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

export class Money implements IComparable<Money>, IFormattable {
  constructor(readonly cents: number) {}

  compareTo(other: Money): number {
    return this.cents - other.cents;
  }

  format(provider: IFormatProvider): string {
    const units = Math.floor(this.cents / 100);
    const rest = String(this.cents % 100).padStart(2, "0");
    return provider.currencySymbol + units + provider.decimalSeparator + rest;
  }
}

export class Product implements ICloneable<Product> {
  constructor(
    public name: string,
    public price: Money,
    public tags: string[],
  ) {}

  clone(): Product {
    return new Product(this.name, this.price, [...this.tags]);
  }
}

export class Basket<T extends ICloneable<T>> implements ICloneable<Basket<T>> {
  constructor(public items: T[]) {}

  clone(): Basket<T> {
    return new Basket(this.items.map((item) => item.clone()));
  }
}

export class NaturalOrder<T extends IComparable<T>> implements IComparer<T> {
  compare(a: T, b: T): number {
    return a.compareTo(b);
  }
}

export class NameOrder implements IComparer<Product> {
  compare(a: Product, b: Product): number {
    return a.name.toLowerCase().localeCompare(b.name.toLowerCase());
  }
}

export function sortWith<T>(items: readonly T[], comparer: IComparer<T>): T[] {
  return items.toSorted((a, b) => comparer.compare(a, b));
}
