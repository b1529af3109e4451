// 03 Notifications. The lesson and the task are in ../README.md.
//
// These lose points: copying members instead of using `extends`; a class without `implements`; an extra
// required member on an interface; a class where an interface was asked for; `any`, `Function`, `String`
// or `Number` as a type; a type error, or hiding one with @ts-ignore, @ts-nocheck or @ts-expect-error.

// TODO: list the two properties and the method that every notification has.
export interface INotification {}

// TODO: say that it `extends` INotification, and add the one property that an email has besides.
export interface IEmailNotification {}

// TODO: say that it `extends` INotification, and add the one property that a text message has besides.
export interface ISmsNotification {}

// TODO: say that it `implements` IEmailNotification, then write the constructor and the members.
export class EmailNotification {}

// TODO: say that it `implements` ISmsNotification, then write the constructor and the members.
export class SmsNotification {}

// TODO: list the one method of something that delivers notifications.
export interface INotifier {}

// TODO: take a notifier and a readonly array of notifications, send each, and count the successes.
export function sendAll() {}
