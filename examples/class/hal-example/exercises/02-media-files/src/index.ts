// 02 Media files. The lesson and the task are in ../README.md.
//
// These lose points: a class without `implements`; an extra required member on an interface; a class
// where an interface was asked for; `any`, `Function`, `String` or `Number` as a type; a type error,
// or hiding one with @ts-ignore, @ts-nocheck or @ts-expect-error.

// TODO: list the property and the two methods of something that can be played.
export interface IPlayable {}

// TODO: list the property and the two methods of something that can be recorded.
export interface IRecordable {}

// TODO: say that it `implements` both interfaces, then write the constructor and the members.
export class MediaFile {}

// TODO: say that it `implements` IPlayable, then write the constructor and the members.
export class RadioStream {}

// TODO: take a value of unknown type, and make this a type guard for IRecordable.
export function isRecordable() {}

// TODO: take a readonly array of playable things, and play each in turn.
export function playAll() {}
