import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import { type IConnection, PagedReader, take, where } from "../src/index";

// check: where and take work for any T
declare const dates: Set<Date>;
expectAssignable<Iterable<Date>>(where(dates, (date) => date.getDay() === 0));
expectAssignable<Iterable<Date>>(take(dates, 1));
expectNotAssignable<Iterable<string>>(take(dates, 1));
expectError(where(dates, () => "yes"));

// check: a subclass sees the hook's types
class DateReader extends PagedReader<Date> {
  ask(date: Date) {
    expectError(this.accepts("today"));
    return this.accepts(date);
  }
}
declare const connect: () => Promise<IConnection<Date>>;
expectType<boolean>(new DateReader(connect).ask(new Date()));
