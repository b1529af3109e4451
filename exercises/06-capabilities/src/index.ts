// Read README.md first, then work down this file. Keep every `export`.
//
// These lose points: a type assertion such as `bee as IScout`; a class with no `implements`; `any` in
// what you export; Function, String or Number as a type; an extra required member on an interface; a
// class where an interface was asked for; type errors, and hiding them
// with @ts-ignore, @ts-nocheck or @ts-expect-error.

// TODO: hold what every bee has.
export class Bee {}

// TODO: declare what it takes to gather nectar.
export interface IForager {}

// TODO: declare what it takes to defend the hive.
export interface IDefender {}

// TODO: inherit both capabilities, and add one method.
export interface IScout {}

// TODO: a bee that gathers nectar. Say what it `extends` and what it `implements`.
export class Forager {}

// TODO: a bee that defends the hive. Say what it `extends` and what it `implements`.
export class Defender {}

// TODO: a bee that does both, and explores. Say what it `extends` and what it `implements`.
export class Scout {}

// The four functions below name none of the three classes above.

// TODO: a type guard that judges a bee by its shape.
export function isForager() {}

// TODO: a type guard that judges a bee by its shape.
export function isDefender() {}

// TODO: add up the nectar from the bees that can gather it.
export function harvest() {}

// TODO: find a bee that can still defend, and return it as the interface.
export function findDefender() {}
