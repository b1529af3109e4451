// Read README.md first, then work down this file. Keep every `export`.
//
// These lose points: copying a method that should be inherited; a class with no `implements`, of its own
// or inherited; `any` in what you export, except for the mixin's `...args: any[]`; Function, String or
// Number as a type; an extra required member on an interface; a class where an interface was asked for;
// type errors, and hiding them with @ts-ignore, @ts-nocheck or @ts-expect-error.

import { Pager } from "./support";

// TODO: declare what every sender can do.
export interface ISender {}

// TODO: inherit from ISender, and add the urgent variant.
export interface IUrgentSender {}

// TODO: make this class abstract, and write the default here. Say that it `implements` IUrgentSender.
export class SenderBase {}

// TODO: extend SenderBase, and keep its default.
export class EmailSender {}

// TODO: extend SenderBase, and override its default.
export class SmsSender {}

// TODO: take a class, and return a subclass of it that has the default.
export function withUrgent() {}

// TODO: extend what the mixin makes of Pager.
export class UrgentPager {}

// TODO: describe the static side of a sender class. Then give your three senders what it asks for.
export interface ISenderClass {}

// TODO: pick one of the classes that you are given, and make a sender of it. Name none of your three.
export function createSender() {}
