type Ranks<in Other> = { compareTo: (that: Other) => number };
type Judges<Item = unknown> = { compare: (left: Item, right: Item) => number; label?: string };
type Copies<out Self> = { clone: () => Self };
type Locale = Readonly<Record<"currencySymbol" | "decimalSeparator", string>>;
type Shows = { format: (locale: Locale) => string };

interface Amount extends Ranks<Cash>, Shows {}

class Cash implements Amount {
  readonly #digits: string;

  constructor(total: number) {
    this.#digits = `${total}`.padStart(3, "0");
  }

  get cents() {
    return Number(this.#digits);
  }

  compareTo = (that: Cash) => (this.cents < that.cents ? -1 : this.cents > that.cents ? 1 : 0);

  format = ({ currencySymbol, decimalSeparator }: Locale) =>
    [currencySymbol, this.#digits.slice(0, -2), decimalSeparator, this.#digits.slice(-2)].join("");
}

abstract class Copyable<Self> implements Copies<Self> {
  abstract clone(): Self;
}

class Article extends Copyable<Article> {
  #price: Cash;
  readonly tags: Array<string>;

  constructor(
    public name: string,
    price: Cash,
    labels: ReadonlyArray<string>,
  ) {
    super();
    this.#price = price;
    this.tags = Array.from(labels);
  }

  get price() {
    return this.#price;
  }

  set price(next) {
    this.#price = next;
  }

  clone(): Article {
    return new Article(this.name, new Cash(this.#price.cents), this.tags);
  }
}

class Bag<Thing extends Copies<Thing>> extends Copyable<Bag<Thing>> {
  readonly #things: Thing[];

  constructor(things: Thing[]) {
    super();
    this.#things = things.slice();
  }

  get items() {
    return this.#things;
  }

  clone = (): Bag<Thing> => new Bag(Array.from(this.#things, (thing) => thing.clone()));
}

const OwnOrder = class<Item extends Ranks<Item>> implements Judges<Item> {
  compare = (left: Item, right: Item) => Math.sign(left.compareTo(right));
};

const Alphabet = class implements Judges<Article> {
  #collator = new Intl.Collator("en", { sensitivity: "base" });
  compare = (left: Article, right: Article) => this.#collator.compare(left.name, right.name);
};

const insertionSort = <Item>(unsorted: ReadonlyArray<Item>, judge: Judges<Item>) => {
  const sorted: Item[] = [];
  for (const item of unsorted) {
    sorted.splice(sorted.findLastIndex((placed) => judge.compare(placed, item) <= 0) + 1, 0, item);
  }
  return sorted;
};

export type { Ranks as IComparable, Judges as IComparer, Copies as ICloneable };
export type { Locale as IFormatProvider, Shows as IFormattable };
export { Cash as Money, Article as Product, Bag as Basket };
export { OwnOrder as NaturalOrder, Alphabet as NameOrder, insertionSort as sortWith };
