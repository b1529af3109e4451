// Read README.md first, then work down this file. Keep every `export`.
//
// These lose points: a class with no `implements`; `any` in what you export; Function, String or
// Number as a type; an extra required member on an interface; a class where an interface was asked
// for; type errors, and hiding them with @ts-ignore, @ts-nocheck or @ts-expect-error.

// TODO: add a type parameter, and declare how a thing compares itself with another.
export interface IComparable {}

// TODO: add a type parameter, and declare how an outsider compares two things.
export interface IComparer {}

// TODO: add a type parameter, and declare how a thing copies itself.
export interface ICloneable {}

// TODO: declare what a country's way of writing money consists of.
export interface IFormatProvider {}

// TODO: declare how a thing turns itself into text, with a provider's help.
export interface IFormattable {}

// TODO: an amount that cannot change. Say which two interfaces the class `implements`.
export class Money {}

// TODO: something to buy, which makes deep copies of itself. Say what it `implements`.
export class Product {}

// TODO: hold things of any type that can be cloned, and be cloneable too. Say what it `implements`.
export class Basket {}

// TODO: a comparer for any type that can compare itself. Say what it `implements`.
export class NaturalOrder {}

// TODO: a comparer for products. Say what it `implements`.
export class NameOrder {}

// TODO: sort items of any type with any comparer for that type.
export function sortWith() {}
