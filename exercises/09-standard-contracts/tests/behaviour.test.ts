import { describe, expect, test } from "vitest";
import { Basket, Money, NameOrder, NaturalOrder, Product, sortWith } from "../src/index";
import { inWords, labelsOf, Parcel, WeightOrder } from "./helpers";
import { expectSortToCompare } from "./main-job";

test("Money compares by amount", () => {
  expect(new Money(250).cents).toBe(250);
  expect(inWords(new Money(250).compareTo(new Money(1000))), "250 against 1000").toBe("below 0");
  expect(inWords(new Money(1000).compareTo(new Money(250))), "1000 against 250").toBe("above 0");
  expect(inWords(new Money(250).compareTo(new Money(250))), "250 against 250").toBe("0");
});

test("Money is written as the provider says", () => {
  expect(new Money(123475).format({ currencySymbol: "€", decimalSeparator: "," })).toBe("€1234,75");
  expect(new Money(250).format({ currencySymbol: "$", decimalSeparator: "." })).toBe("$2.50");
});

test("cents always have two digits", () => {
  expect(new Money(7).format({ currencySymbol: "$", decimalSeparator: "." })).toMatch(/0.07$/);
  expect(new Money(1000).format({ currencySymbol: "$", decimalSeparator: "." })).toMatch(/10.00$/);
});

test("a product's clone is an equal Product", () => {
  const tea = new Product("Tea", new Money(250), ["hot"]);
  const clone = tea.clone();
  expect(clone, "the clone must be a new object").not.toBe(tea);
  expect(clone).toBeInstanceOf(Product);
  expect(clone.name).toBe("Tea");
  expect(clone.price.cents).toBe(250);
  expect(clone.tags).toEqual(["hot"]);
});

test("a product and its clone change separately", () => {
  const tea = new Product("Tea", new Money(250), ["hot"]);
  const clone = tea.clone();
  clone.name = "Iced tea";
  clone.tags[0] = "cold";
  expect(tea.name, "the original's name, after the clone's was changed").toBe("Tea");
  expect(tea.tags, "the original's tags, after the clone's were changed").toEqual(["hot"]);
});

describe("a basket's clone is deep", () => {
  test("it is an equal Basket", () => {
    const clone = new Basket([new Parcel(100, "tea"), new Parcel(500, "rice")]).clone();
    expect(clone).toBeInstanceOf(Basket);
    expect(clone.items).toStrictEqual([new Parcel(100, "tea"), new Parcel(500, "rice")]);
  });

  test("it shares neither the array nor the items", () => {
    const basket = new Basket([new Parcel(100, "tea")]);
    const clone = basket.clone();
    clone.items[0].label = "coffee";
    clone.items.push(new Parcel(500, "rice"));
    expect(labelsOf(basket.items), "the original, after the clone was changed").toEqual(["tea"]);
  });
});

test("NaturalOrder asks the items", () => {
  const order = new NaturalOrder<Parcel>();
  expect(inWords(order.compare(new Parcel(100), new Parcel(500))), "100 against 500").toBe("below 0");
  expect(inWords(order.compare(new Parcel(500), new Parcel(100))), "500 against 100").toBe("above 0");
  expect(inWords(order.compare(new Parcel(100), new Parcel(100))), "100 against 100").toBe("0");
});

test("NameOrder goes from A to Z, whatever the case", () => {
  const named = (name: string) => new Product(name, new Money(250), []);
  const order = new NameOrder();
  expect(inWords(order.compare(named("rice"), named("Tea"))), "rice against Tea").toBe("below 0");
  expect(inWords(order.compare(named("teapot"), named("tea"))), "teapot against tea").toBe("above 0");
  expect(inWords(order.compare(named("tea"), named("TEA"))), "tea against TEA").toBe("0");
});

describe("sortWith follows the comparer, and is stable", () => {
  test("in either direction", () => {
    expectSortToCompare();
    const parcels = [new Parcel(500, "rice"), new Parcel(100, "tea"), new Parcel(900, "flour")];
    expect(labelsOf(sortWith(parcels, new WeightOrder("lightest")))).toEqual(["tea", "rice", "flour"]);
    expect(labelsOf(sortWith(parcels, new WeightOrder("heaviest")))).toEqual(["flour", "rice", "tea"]);
  });

  test("items that tie keep their order", () => {
    const parcels = [new Parcel(500, "rice"), new Parcel(500, "beans"), new Parcel(100, "tea")];
    expect(labelsOf(sortWith(parcels, new WeightOrder("lightest")))).toEqual(["tea", "rice", "beans"]);
  });
});

test("sortWith gives a new array", () => {
  const parcels = [new Parcel(500, "rice"), new Parcel(100, "tea")];
  const sorted = sortWith(parcels, { compare: (a: Parcel, b: Parcel) => a.grams - b.grams });
  expect(sorted).toHaveLength(2);
  expect(labelsOf(parcels), "the array that was passed in").toEqual(["rice", "tea"]);
  expect(sorted, "the result must not be the array that was passed in").not.toBe(parcels);
  expectSortToCompare();
});
