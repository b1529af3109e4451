import { seededRandom } from "typegrade/testing";
import { describe, expect, test } from "vitest";
import { Basket, Money, NameOrder, NaturalOrder, Product, sortWith } from "../src/index";
import { inWords, labelsOf, Parcel, WeightOrder } from "../tests/helpers";
import { expectSortToCompare } from "../tests/main-job";

function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((a) => items.map((b): [T, T] => [a, b]));
}

test("Money compares other amounts", () => {
  const random = seededRandom("amounts");
  const amount = random.integer(11, 89) * 100;
  for (const [a, b] of pairsOf([0, 9, amount, amount + 1, random.integer(1e10, 1e11)])) {
    expect(new Money(a).cents).toBe(a);
    expect(inWords(new Money(a).compareTo(new Money(b))), `${a} against ${b}`).toBe(inWords(a - b));
  }
});

test("Money with other providers", () => {
  const random = seededRandom("providers");
  const [units, rest] = [random.integer(1000, 9_999_999), random.integer(51, 99)];
  const money = new Money(units * 100 + rest);
  const texts = [random.word(3), "", " Fr. ", "£"];
  for (const [currencySymbol, decimalSeparator] of pairsOf(texts)) {
    expect(money.format({ currencySymbol, decimalSeparator })).toBe(
      `${currencySymbol}${units}${decimalSeparator}${rest}`,
    );
  }
});

test("Money with every number of cents", () => {
  const provider = { currencySymbol: "$", decimalSeparator: "." };
  const random = seededRandom("cents");
  for (const units of [0, 1, random.integer(2, 999), random.integer(5e9, 9e9)]) {
    for (let rest = 0; rest < 100; rest++) {
      const text = new Money(units * 100 + rest).format(provider);
      expect(text.match(/\d+/g), text).toEqual([`${units}`, rest < 10 ? `0${rest}` : `${rest}`]);
    }
  }
});

function contentOf(product: Product) {
  return { name: product.name, cents: product.price.cents, tags: [...product.tags] };
}

test("other products' clones are equal", () => {
  const random = seededRandom("equal products");
  const tag = random.word();
  for (const tags of [[], ["z", tag, tag, "a"]]) {
    const product = new Product(random.word(), new Money(1), [...tags]);
    product.clone();
    const [name, cents] = [random.word(), random.integer(2, 9999)];
    product.name = name;
    product.price = new Money(cents);
    product.tags.push(tag);
    const clone = product.clone();
    expect(clone, "the clone must be a new object").not.toBe(product);
    expect(clone).toBeInstanceOf(Product);
    expect(clone.price, "the clone's price").toBeInstanceOf(Money);
    expect(contentOf(clone)).toEqual({ name, cents, tags: [...tags, tag] });
  }
});

test("other products and their clones change separately", () => {
  const random = seededRandom("separate products");
  for (const tags of [[], [random.word(), random.word()]]) {
    const original = new Product(random.word(), new Money(random.integer(1, 9999)), tags);
    const clone = original.clone();
    expect(clone.name).toBe(original.name);
    const family = [original, clone, original.clone(), clone.clone()];
    for (const [place, changed] of family.entries()) {
      const others = family.toSpliced(place, 1);
      const before = others.map(contentOf);
      changed.name = random.word();
      changed.price = new Money(random.integer(1, 9999));
      changed.tags.push(random.word());
      expect(others.map(contentOf), "the others, after one was changed").toEqual(before);
    }
  }
});

/** Only its own `clone` can copy it. */
class Envelope {
  #note: string;

  constructor(note: string) {
    this.#note = note;
  }

  swap(note: string): string {
    const old = this.#note;
    this.#note = note;
    return old;
  }

  clone(): Envelope {
    return new Envelope(this.#note);
  }
}

describe("baskets of other things", () => {
  test("an empty basket, filled later", () => {
    const label = seededRandom("empty basket").word();
    const basket = new Basket<Parcel>([]);
    const early = basket.clone();
    basket.items.push(new Parcel(1, label));
    expect(early).toBeInstanceOf(Basket);
    expect(early.items).toEqual([]);
    expect(labelsOf(basket.clone().items)).toEqual([label]);
  });

  test("each item clones itself", () => {
    const random = seededRandom("envelopes");
    const notes = Array.from({ length: random.integer(3, 7) }, () => random.word());
    const basket = new Basket(notes.map((note) => new Envelope(note)));
    for (const each of [basket.clone(), basket.clone(), basket]) {
      expect(each.items.map((item) => item.swap("opened"))).toEqual(notes);
    }
  });

  test("a basket of baskets", () => {
    const note = seededRandom("nested").word();
    const outer = new Basket([new Basket([new Envelope(note)])]);
    const clone = outer.clone();
    outer.items[0].items[0].swap("opened");
    expect(clone.items[0].items[0].swap("")).toBe(note);
  });
});

test("NaturalOrder with other items", () => {
  class Rank {
    constructor(readonly place: number) {}

    compareTo(other: Rank): number {
      return other.place - this.place;
    }
  }
  const place = seededRandom("ranks").integer(1, 99);
  const order = new NaturalOrder<Rank>();
  for (const [a, b] of pairsOf([-place, place, place + 0.25, place * 1000])) {
    expect(inWords(order.compare(new Rank(a), new Rank(b)))).toBe(inWords(b - a));
  }
});

test("NameOrder with other names", () => {
  const random = seededRandom("names");
  const stem = random.word(4);
  const rising = [`a${stem}`, `b${stem}`, `b${stem}a`, `b${stem}b`, `m${random.word(12)}`, "z"];
  const named = (name: string) => new Product(name, new Money(random.integer(0, 999)), []);
  const order = new NameOrder();
  for (const [a, b] of pairsOf(rising)) {
    const expected = inWords(rising.indexOf(a) - rising.indexOf(b));
    for (const [first, second] of [
      [a, b.toUpperCase()],
      [a.toUpperCase(), b],
      [a, b],
    ]) {
      expect(inWords(order.compare(named(first), named(second))), `${first} against ${second}`).toBe(
        expected,
      );
    }
  }
});

describe("sortWith with other items and many ties", () => {
  test("a long list", () => {
    const random = seededRandom("ties");
    const weights = [0.25, 0.5, 9, 10, random.integer(11, 999)];
    const parcels = Array.from({ length: 40 }, () => new Parcel(random.pick(weights), random.word()));
    for (const first of ["lightest", "heaviest"] as const) {
      const expected = (first === "lightest" ? weights : weights.toReversed()).flatMap((weight) =>
        parcels.filter(({ grams }) => grams === weight),
      );
      expect(labelsOf(sortWith([...parcels], new WeightOrder(first)))).toEqual(labelsOf(expected));
    }
  });

  test("plain numbers, with repeats", () => {
    const random = seededRandom("numbers");
    const rising = [-3, 0, 0, 9, 9, random.integer(10, 89), 100];
    expect(sortWith(random.shuffled(rising), { compare: (a: number, b: number) => a - b })).toEqual(rising);
  });
});

test("sortWith always gives a new array of the same items", () => {
  const random = seededRandom("new arrays");
  for (const length of [0, 1, random.integer(3, 9)]) {
    const rising = Array.from({ length }, (_, place) => new Parcel(place, random.word()));
    for (const parcels of [rising, rising.toReversed()]) {
      const before = labelsOf(parcels);
      const sorted = sortWith(parcels, { compare: (a: Parcel, b: Parcel) => a.grams - b.grams });
      expect(sorted, "the result must not be the array that was passed in").not.toBe(parcels);
      expect(labelsOf(parcels), "the array that was passed in").toEqual(before);
      expect(sorted).toHaveLength(length);
      for (const parcel of parcels) expect(sorted, "the items themselves, and not copies").toContain(parcel);
    }
  }
  expectSortToCompare();
});
