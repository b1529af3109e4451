// Read README.md first, then work down this file. Keep every `export`.
//
// These lose points: a public draw on Guest; a PartyRobot with no `implements`; `any` in what you
// export; Function, String or Number as a type; an extra required member on an interface; a class where
// an interface was asked for; type errors, and hiding them
// with @ts-ignore, @ts-nocheck or @ts-expect-error.

// TODO: declare what it takes to make pictures.
export interface IArtist {}

// TODO: declare what it takes to take cards from a deck.
export interface ICardPlayer {}

// TODO: declare what it takes to turn text into a sign.
export interface ISignWriter {}

// TODO: declare what it takes to pour lemonade.
export interface IDrinksTap {}

// TODO: keep the state here, and hand out a view for each of the first two interfaces.
export class Guest {}

// TODO: serve the last two interfaces with overloads. Say that the class `implements` both.
export class PartyRobot {}

// TODO: take several cards from any card player. Do not name Guest.
export function deal() {}
