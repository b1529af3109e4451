import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import {
  Emitter,
  type IEvent,
  type ITargets,
  type IThermostat,
  restoreTargets,
  saveTargets,
  Thermostat,
  type ThermostatChange,
} from "../src/index";

declare const event: IEvent<string>;
declare const thermostat: IThermostat;
declare const thermostats: readonly IThermostat[];
declare const targets: ITargets;

// check: IEvent gives a listener a T, and gives back a function
expectAssignable<() => void>(event.subscribe((value) => expectType<string>(value)));
expectError(event.subscribe((value: number) => value));
expectError(event.subscribe("ding"));

// check: Emitter emits only a T
const emitter = new Emitter<string>();
expectAssignable<() => void>(emitter.subscribe((value) => expectType<string>(value)));
emitter.emit("ding");
expectError(emitter.emit(42));

// check: a change's property decides its values' types
expectAssignable<ThermostatChange>({ property: "label", oldValue: "hall", newValue: "Front hall" });
expectAssignable<ThermostatChange>({ property: "target", oldValue: 20, newValue: 16 });
expectNotAssignable<ThermostatChange>({ property: "target", oldValue: 20, newValue: "warm" } as const);
expectNotAssignable<ThermostatChange>({ property: "label", oldValue: 20, newValue: 16 } as const);
expectNotAssignable<ThermostatChange>({ property: "colour", oldValue: "red", newValue: "blue" } as const);

// check: IThermostat's id, label and fahrenheit have the right types
expectType<string>(thermostat.id);
expectType<string>(thermostat.label);
expectType<number>(thermostat.fahrenheit);
thermostat.label = "Front hall";

// check: IThermostat's target accepts more than it gives
expectType<number>(thermostat.target);
thermostat.target = 21;
thermostat.target = "eco";
expectError((thermostat.target = "warm"));

// check: through IThermostat, others can listen and cannot emit
expectAssignable<IEvent<ThermostatChange>>(thermostat.propertyChanged);
expectNotAssignable<{ emit: unknown }>(thermostat.propertyChanged);
declare const plainEvent: IEvent<ThermostatChange>;
expectAssignable<IThermostat["propertyChanged"]>(plainEvent);

// check: Thermostat has the right types
const hall = new Thermostat("hall");
expectAssignable<string>(hall.id);
expectAssignable<string>(hall.label);
expectAssignable<number>(hall.target);
expectAssignable<number>(hall.fahrenheit);
hall.label = "Front hall";
hall.target = "eco";
expectError((hall.target = "warm"));
expectError((hall.label = 42));
expectError(new Thermostat(42));

// check: ITargets has a number, or nothing, under any name
declare const id: string;
expectType<number | undefined>(targets[id]);
targets[id] = 21;

// check: both functions take a readonly array
expectAssignable<ITargets>(saveTargets(thermostats));
restoreTargets(thermostats, targets);
expectError(saveTargets(["hall"]));
expectError(restoreTargets(thermostats, 21));
