import { expectAssignable, expectError, expectType } from "tsd";
import {
  Bee,
  Defender,
  Forager,
  findDefender,
  harvest,
  type IDefender,
  type IForager,
  type IScout,
  isDefender,
  isForager,
  Scout,
} from "../src/index";

declare const bee: InstanceType<typeof Bee>;
declare const readonlyBees: readonly InstanceType<typeof Bee>[];
declare const forager: IForager;
declare const defender: IDefender;
declare const scout: IScout;

// check: Bee takes a string and keeps it as one
expectAssignable<string>(new Bee("Bo").name);
expectError(new Bee(7));

// check: IForager's method has the right types
expectType<number>(forager.forage(10));
expectError(forager.forage("ten"));

// check: IDefender's members have the right types
expectType<number>(defender.stingsLeft);
expectType<boolean>(defender.defend());

// check: IScout's own method has the right types
expectType<string>(scout.explore("the orchard"));
expectError(scout.explore(7));

// check: Forager has the right types
expectAssignable<number>(new Forager("Fay").forage(10));
expectError(new Forager(7));
expectError(new Forager("Fay").forage("ten"));

// check: Defender has the right types
expectAssignable<number>(new Defender("Dot", 2).stingsLeft);
expectError(new Defender(7, 2));
expectError(new Defender("Dot", "two"));

// check: Scout has the right types
expectAssignable<string>(new Scout("Sam").explore("the orchard"));
expectError(new Scout(7));
expectError(new Scout("Sam").forage("ten"));
expectError(new Scout("Sam").explore(7));

// check: isForager takes any bee and narrows it
if (isForager(bee)) expectAssignable<IForager>(bee);

// check: isDefender takes any bee and narrows it
if (isDefender(bee)) expectAssignable<IDefender>(bee);

// check: harvest takes a readonly array of bees and a number
expectAssignable<number>(harvest(readonlyBees, 10));
expectError(harvest([7], 10));
expectError(harvest(readonlyBees, "ten"));

// check: findDefender takes a readonly array and may find nobody
expectAssignable<IDefender | undefined>(findDefender(readonlyBees));
expectAssignable<ReturnType<typeof findDefender>>(undefined);
expectError(findDefender([7]));

// check: findDefender promises no more than an IDefender
expectAssignable<ReturnType<typeof findDefender>>(defender);
