import { expectAssignable, expectError, expectType } from "tsd";
import type { IEvent, ThermostatChange } from "../src/index";

// check: IEvent works for any T
declare const event: IEvent<Date>;
expectAssignable<() => void>(event.subscribe((value) => expectType<Date>(value)));
expectError(event.subscribe(undefined));

// check: checking a change's property narrows both values
declare const change: ThermostatChange;
expectType<"label" | "target">(change.property);
if (change.property === "label") {
  expectType<string>(change.oldValue);
  expectType<string>(change.newValue);
} else {
  expectType<number>(change.oldValue);
  expectType<number>(change.newValue);
}
