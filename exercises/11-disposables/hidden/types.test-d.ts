import { expectAssignable, expectError, expectType } from "tsd";
import { copy, type ICloseable, type IReadable, type IWritable } from "../src/index";

// check: IReadable and IWritable work for any T
declare const readable: IReadable<Date>;
declare const writable: IWritable<Date>;
expectType<Date | undefined>(readable.read());
expectAssignable<(item: Date) => unknown>(writable.write);
expectError(writable.write(undefined));

// check: copy's two ends share one T
declare const openNumbers: () => IReadable<number> & ICloseable;
declare const openCounter: () => IWritable<number> & ICloseable;
declare const openCalendar: () => IWritable<Date> & ICloseable;
declare const openDates: () => IReadable<Date> & ICloseable;
expectAssignable<number>(copy(openNumbers, openCounter));
expectAssignable<number>(copy(openDates, openCalendar));
expectError(copy(openNumbers, openCalendar));
