// Read README.md first, then work down this file. Keep every `export`.
//
// These lose points: a class with no `implements`; `any` in what you export; Function, String or
// Number as a type; an extra required member on an interface; a class where an interface was asked
// for; type errors, and hiding them with @ts-ignore, @ts-nocheck or @ts-expect-error.

// TODO: add a type parameter, and declare how to start listening, and how to stop.
export interface IEvent {}

// TODO: keep listeners and call them. Add a type parameter, and say what the class `implements`.
export class Emitter {}

// TODO: describe the two kinds of change, and no mixture of them.
export type ThermostatChange = unknown;

// TODO: declare five properties. Some can only be read, and one accepts more than it gives.
export interface IThermostat {}

// TODO: check each new value and announce each change. Say that the class `implements` IThermostat.
export class Thermostat {}

// TODO: allow any name as a key.
export interface ITargets {}

// TODO: note each thermostat's target.
export function saveTargets() {}

// TODO: put the noted targets back.
export function restoreTargets() {}
