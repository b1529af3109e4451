// Read README.md first, then work down this file, and then go on to reminders.test.ts. Keep every `export`.
//
// These lose points: a class with no `implements`; `any` in what you export; Function, String or
// Number as a type; an extra required member on an interface; type errors, and hiding
// them with @ts-ignore, @ts-nocheck or @ts-expect-error. Do not import vitest here.

import type { Email } from "./reminders";

// TODO: declare how an email is sent.
export interface IEmailSender {}

// TODO: declare how a template and its values become text.
export interface ITemplateRenderer {}

// TODO: declare a store for any kind of item that has an id. It needs a type parameter.
export interface IRepository {}

// TODO: remember each email, and send none. Say that the class `implements` IEmailSender.
export class SpyEmailSender {}

// TODO: give text that shows what was asked for. Say that the class `implements` ITemplateRenderer.
export class StubRenderer {}

// TODO: keep the items in memory. Say that the class `implements` IRepository.
export class InMemoryRepository {}
