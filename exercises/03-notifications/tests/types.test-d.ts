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

declare const notification: INotification;
declare const email: IEmailNotification;
declare const sms: ISmsNotification;
declare const notifier: INotifier;
declare const notifications: INotification[];
declare const readonlyNotifications: readonly INotification[];
declare const someObject: object;

// check: INotification's members have the right types
expectType<string>(notification.recipient);
expectType<string>(notification.message);
expectType<string>(notification.format());

// check: INotification's properties are readonly
expectAssignable<string>(notification.recipient);
expectAssignable<string>(notification.message);
expectError((notification.recipient = "somebody else"));
expectError((notification.message = "something else"));

// check: IEmailNotification's subject is a readonly string
expectType<string>(email.subject);
expectError((email.subject = "Dinner"));

// check: ISmsNotification's segments is a readonly number
expectType<number>(sms.segments);
expectError((sms.segments = 2));

// check: EmailNotification is made from strings only
expectAssignable<object>(new EmailNotification("ada@example.com", "Lunch", "See you at noon."));
expectError(new EmailNotification(7, "Lunch", "See you at noon."));
expectError(new EmailNotification("ada@example.com", 7, "See you at noon."));
expectError(new EmailNotification("ada@example.com", "Lunch", 7));

// check: SmsNotification is made from strings only
expectAssignable<object>(new SmsNotification("07700 900123", "Running late"));
expectError(new SmsNotification(7, "Running late"));
expectError(new SmsNotification("07700 900123", 7));

// check: INotifier's send takes a notification
expectType<void>(notifier.send(notification));
expectError(notifier.send("just some text"));
expectError(notifier.send(someObject));

// check: sendAll takes its two arguments and gives a number
expectAssignable<number>(sendAll(notifier, notifications));

// check: sendAll accepts a readonly array
expectAssignable<number>(sendAll(notifier, readonlyNotifications));
