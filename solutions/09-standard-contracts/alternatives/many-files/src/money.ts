import type { IComparable, IFormatProvider, IFormattable } from "./contracts";

interface IValue<T> extends IComparable<T>, IFormattable {}

export class Amount implements IValue<Amount> {
  readonly #cents: number;

  constructor(cents: number) {
    this.#cents = cents;
  }

  get cents() {
    return this.#cents;
  }

  compareTo(other: Amount): -1 | 0 | 1 {
    if (this.#cents === other.#cents) return 0;
    return this.#cents < other.#cents ? -1 : 1;
  }

  format(provider: IFormatProvider): string {
    return provider.currencySymbol + (this.#cents / 100).toFixed(2).replace(".", provider.decimalSeparator);
  }
}
