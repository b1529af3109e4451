import { expectAssignable, expectError } from "tsd";
import { createSender, type ISender, type ISenderClass, type IUrgentSender, withUrgent } from "../src/index";

declare const text: string;
declare const sender: ISender;
declare const urgentSender: IUrgentSender;
declare const SomeSender: ISenderClass;

// check: the sender interfaces need their messages
expectAssignable<(message: string) => unknown>(sender.send);
expectAssignable<(message: string) => unknown>(urgentSender.sendUrgent);
expectError(sender.send(undefined));
expectError(urgentSender.sendUrgent(undefined));

// check: withUrgent keeps the types of other classes
declare class Radio {
  constructor(isOn: boolean);
  tune(): number[];
  send(message: string): string;
}
class UrgentRadio extends withUrgent(Radio) {}
expectAssignable<number[]>(new UrgentRadio(true).tune());
expectError(new UrgentRadio(text));

// check: createSender refuses other arguments
expectAssignable<object | undefined>(createSender([SomeSender], text, text));
expectError(createSender([text], text, text));
expectError(createSender([SomeSender], undefined, text));
expectError(createSender([SomeSender], text, undefined));
