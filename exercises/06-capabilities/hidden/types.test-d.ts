import { expectAssignable, expectError } from "tsd";
import { type Bee, findDefender, harvest, type IForager, type IScout } from "../src/index";

declare const bee: InstanceType<typeof Bee>;
declare const forager: IForager;
declare const scout: IScout;

// check: the capabilities refuse missing arguments
expectAssignable<(flowers: number) => unknown>(forager.forage);
expectAssignable<(place: string) => unknown>(scout.explore);
expectError(forager.forage(undefined));
expectError(scout.explore(undefined));

// check: harvest refuses other wrong arguments
expectAssignable<number>(harvest([bee], 0));
expectError(harvest([bee], undefined));
expectError(harvest([undefined], 0));

// check: findDefender refuses other wrong arguments
expectAssignable<object | undefined>(findDefender([bee]));
expectError(findDefender(undefined));
expectError(findDefender([undefined]));
