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
  get currencySymbol(): string;
  get decimalSeparator(): string;
}

export interface IFormattable {
  format(provider: IFormatProvider): string;
}
