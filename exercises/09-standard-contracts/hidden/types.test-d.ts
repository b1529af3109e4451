import { expectAssignable, expectError, expectType } from "tsd";
import { type ICloneable, type IComparable, type IComparer, sortWith } from "../src/index";

declare const date: Date;
declare const comparer: IComparer<Date>;

// check: the contracts work for any T
declare const comparable: IComparable<Date>;
declare const cloneable: ICloneable<Date>;
expectAssignable<(other: Date) => unknown>(comparable.compareTo);
expectAssignable<(a: Date, b: Date) => unknown>(comparer.compare);
expectType<Date>(cloneable.clone());
expectError(comparable.compareTo(undefined));
expectError(comparer.compare(date, undefined));

// check: sortWith works for any T
declare const byNumber: IComparer<number>;
expectAssignable<readonly Date[]>(sortWith([date], comparer));
expectAssignable<readonly number[]>(sortWith([2, 1], byNumber));
expectError(sortWith([date], byNumber));
