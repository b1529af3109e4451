import type { ICloneable } from "./contracts";
import type { Amount } from "./money";

abstract class Prototype<T> implements ICloneable<T> {
  abstract clone(): T;
}

export class Product extends Prototype<Product> {
  #name: string;
  #tags: string[];
  price: Amount;

  constructor(name: string, price: Amount, tags: readonly string[] = []) {
    super();
    this.#name = name;
    this.price = price;
    this.#tags = [...tags];
  }

  get name(): string {
    return this.#name;
  }

  set name(value: string) {
    this.#name = value;
  }

  get tags(): string[] {
    return this.#tags;
  }

  override clone(): Product {
    return new Product(this.#name, this.price, this.#tags);
  }
}

export class Basket<T extends ICloneable<T>> extends Prototype<Basket<T>> {
  readonly #items: T[];

  constructor(items: readonly T[]) {
    super();
    this.#items = [...items];
  }

  get items(): T[] {
    return this.#items;
  }

  override clone(): Basket<T> {
    return new Basket(this.#items.map((item) => item.clone()));
  }
}
