import { expectAssignable, expectError, expectType } from "tsd";
import {
  EmailNotification,
  type IEmailNotification,
  type INotification,
  type INotifier,
  type ISmsNotification,
  SmsNotification,
  sendAll,
} from "../src/index";

declare const text: string;
declare const email: IEmailNotification;
declare const sms: ISmsNotification;
declare const notifier: INotifier;
declare const notifications: INotification[];
declare const someObject: object;
declare const objects: object[];

// check: IEmailNotification keeps the base's promises
expectType<string>(email.recipient);
expectType<string>(email.message);
expectType<string>(email.format());
expectError((email.recipient = text));
expectError((email.message = text));

// check: EmailNotification's members have the right types
expectAssignable<string>(new EmailNotification(text, text, text).recipient);
expectAssignable<string>(new EmailNotification(text, text, text).subject);
expectAssignable<string>(new EmailNotification(text, text, text).message);
expectAssignable<string>(new EmailNotification(text, text, text).format());

// check: ISmsNotification keeps the base's promises
expectType<string>(sms.recipient);
expectType<string>(sms.message);
expectType<string>(sms.format());
expectError((sms.recipient = text));
expectError((sms.message = text));

// check: SmsNotification's members have the right types
expectAssignable<string>(new SmsNotification(text, text).recipient);
expectAssignable<string>(new SmsNotification(text, text).message);
expectAssignable<number>(new SmsNotification(text, text).segments);
expectAssignable<string>(new SmsNotification(text, text).format());

// check: sendAll refuses other arguments
expectAssignable<number>(sendAll(notifier, notifications));
expectError(sendAll(someObject, notifications));
expectError(sendAll(notifier, objects));
