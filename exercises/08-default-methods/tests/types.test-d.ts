import { expectAssignable, expectError, expectType } from "tsd";
import {
  createSender,
  EmailSender,
  type ISender,
  type ISenderClass,
  type IUrgentSender,
  type SenderBase,
  SmsSender,
  UrgentPager,
  withUrgent,
} from "../src/index";

declare const sender: ISender;
declare const urgentSender: IUrgentSender;
declare const base: SenderBase;
declare const SomeSender: ISenderClass;
declare const readonlyClasses: readonly ISenderClass[];

declare class Pigeon {
  constructor(name: string, loft: number);
  readonly loft: number;
  send(message: string): string;
}

declare class Brick {
  readonly weight: number;
}

// check: ISender's send takes and gives a string
expectType<string>(sender.send("Hi"));
expectError(sender.send(7));

// check: IUrgentSender's sendUrgent takes and gives a string
expectType<string>(urgentSender.sendUrgent("Fire"));
expectError(urgentSender.sendUrgent(7));

// check: SenderBase's methods take and give strings
expectAssignable<string>(base.send("Hi"));
expectAssignable<string>(base.sendUrgent("Fire"));
expectError(base.send(7));
expectError(base.sendUrgent(7));

// check: EmailSender takes and gives strings
expectAssignable<string>(new EmailSender("ann@example.com").send("Hi"));
expectError(new EmailSender(7));
expectError(new EmailSender("ann@example.com").send(7));

// check: SmsSender takes and gives strings
expectAssignable<string>(new SmsSender("555-0100").sendUrgent("Fire"));
expectError(new SmsSender(7));
expectError(new SmsSender("555-0100").send(7));
expectError(new SmsSender("555-0100").sendUrgent(7));

// check: withUrgent adds sendUrgent, to senders only
class UrgentBird extends withUrgent(Pigeon) {}
expectAssignable<string>(new UrgentBird("Pip", 3).sendUrgent("Fire"));
expectError(new UrgentBird("Pip", 3).sendUrgent(7));
expectError(withUrgent(Brick));

// check: withUrgent keeps the class's constructor and members
class UrgentPigeon extends withUrgent(Pigeon) {}
expectAssignable<number>(new UrgentPigeon("Pip", 3).loft);
expectError(new UrgentPigeon("Pip", "three"));

// check: each class has a static readonly channel
expectAssignable<string>(EmailSender.channel);
expectAssignable<string>(SmsSender.channel);
expectAssignable<string>(UrgentPager.channel);
expectError((EmailSender.channel = "email"));
expectError((SmsSender.channel = "sms"));
expectError((UrgentPager.channel = "pager"));

// check: ISenderClass has a channel and makes urgent senders
expectType<string>(SomeSender.channel);
expectAssignable<IUrgentSender>(new SomeSender("Home"));
expectError(new SomeSender(7));

// check: ISenderClass fits a class that you have never seen
declare const Owl: { readonly channel: string; new (address: string): IUrgentSender };
expectAssignable<ISenderClass>(Owl);

// check: createSender takes a readonly array and may make nothing
expectAssignable<IUrgentSender | undefined>(createSender(readonlyClasses, "sms", "555-0100"));
expectAssignable<ReturnType<typeof createSender>>(undefined);
expectError(createSender(readonlyClasses, 7, "555-0100"));
expectError(createSender(readonlyClasses, "sms", 7));
