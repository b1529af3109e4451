import { expectAssignable, expectError } from "tsd";
import { deal, type ICardPlayer, type IDrinksTap, type ISignWriter, type PartyRobot } from "../src/index";

declare const text: string;
declare const amount: number;
declare const player: ICardPlayer;
declare const writer: ISignWriter;
declare const tap: IDrinksTap;
declare const robot: InstanceType<typeof PartyRobot>;

// check: the sign writer and the tap need their arguments
expectAssignable<(text: string) => unknown>(writer.draw);
expectAssignable<(cups: number) => unknown>(tap.draw);
expectError(writer.draw(undefined));
expectError(tap.draw(undefined));

// check: the robot's draw refuses other arguments
expectAssignable<string | number>(robot.draw(text));
expectAssignable<string | number>(robot.draw(amount));
expectError(robot.draw(undefined));
expectError(robot.draw([text]));

// check: deal refuses other arguments
expectAssignable<object>(deal(player, amount));
expectError(deal(player, undefined));
expectError(deal(undefined, amount));
expectError(deal(text, amount));
