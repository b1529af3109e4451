import { expectAssignable, expectError, expectType } from "tsd";
import {
  Basket,
  type ICloneable,
  type IComparable,
  type IComparer,
  type IFormatProvider,
  type IFormattable,
  Money,
  type NameOrder,
  NaturalOrder,
  Product,
  sortWith,
} from "../src/index";

declare const comparable: IComparable<string>;
declare const comparer: IComparer<string>;
declare const cloneable: ICloneable<string>;
declare const provider: IFormatProvider;
declare const formattable: IFormattable;
declare const money: InstanceType<typeof Money>;
declare const product: InstanceType<typeof Product>;

// check: IComparable compares with a T
expectType<number>(comparable.compareTo("tea"));
expectError(comparable.compareTo(42));

// check: IComparer compares two of T
expectType<number>(comparer.compare("tea", "rice"));
expectError(comparer.compare(42, "rice"));
expectError(comparer.compare("tea", 42));

// check: ICloneable gives a T
expectType<string>(cloneable.clone());

// check: a provider is two readonly strings
expectType<string>(provider.currencySymbol);
expectType<string>(provider.decimalSeparator);
expectError((provider.currencySymbol = "€"));
expectError((provider.decimalSeparator = ","));

// check: IFormattable takes a provider and gives a string
expectType<string>(formattable.format(provider));
expectError(formattable.format("€"));

// check: Money's cents are a readonly number
expectType<number>(new Money(250).cents);
expectError((money.cents = 0));
expectError(new Money("250"));

// check: Money's methods have the right types
expectAssignable<number>(money.compareTo(money));
expectAssignable<string>(money.format(provider));
expectError(money.compareTo(250));
expectError(money.format("€"));

// check: Product has the right types
expectType<string>(product.name);
expectAssignable<number>(product.price.cents);
expectAssignable<string[]>(product.tags);
expectAssignable<typeof product>(product.clone());
expectAssignable<typeof product>(new Product("Tea", product.price, ["hot"]));
product.name = "Rice";
product.price = product.clone().price;
expectError(new Product("Tea", 250, ["hot"]));

// check: Basket keeps its items' type, and needs them cloneable
interface Sheep extends ICloneable<Sheep> {
  name: string;
}
declare const flock: Sheep[];
declare const copycat: { clone(): string };
expectAssignable<Sheep[]>(new Basket(flock).items);
expectAssignable<Sheep[]>(new Basket(flock).clone().items);
expectError(new Basket<string>(["tea"]));
expectError(new Basket<typeof copycat>([copycat]));

// check: NaturalOrder needs items that compare with their own kind
interface Age extends IComparable<Age> {
  years: number;
}
declare const age: Age;
expectAssignable<number>(new NaturalOrder<Age>().compare(age, age));
expectError(new NaturalOrder<Age>().compare(age, "tea"));
expectError(new NaturalOrder<string>());
expectError(new NaturalOrder<{ compareTo(other: string): number }>());

// check: NameOrder compares products
declare const byName: InstanceType<typeof NameOrder>;
expectAssignable<number>(byName.compare(product, product));
expectError(byName.compare(product, 42));

// check: sortWith takes a readonly array and keeps its items' type
declare const words: readonly string[];
expectAssignable<string[]>(sortWith(words, comparer));
expectError(sortWith([1, 2], comparer));
