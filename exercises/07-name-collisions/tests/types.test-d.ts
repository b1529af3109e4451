import { expectAssignable, expectError, expectType } from "tsd";
import {
  deal,
  Guest,
  type IArtist,
  type ICardPlayer,
  type IDrinksTap,
  type ISignWriter,
  PartyRobot,
} from "../src/index";

declare const artist: IArtist;
declare const player: ICardPlayer;
declare const writer: ISignWriter;
declare const tap: IDrinksTap;
declare const guest: InstanceType<typeof Guest>;
declare const robot: InstanceType<typeof PartyRobot>;
declare const readonlyDeck: readonly string[];

// check: IArtist's members have the right types
expectType<string>(artist.draw());
expectType<number>(artist.picturesDrawn);

// check: ICardPlayer's members have the right types
expectType<string>(player.draw());
expectType<number>(player.cardsLeft);

// check: ISignWriter draws text only
expectType<string>(writer.draw("Welcome"));
expectError(writer.draw(2));

// check: IDrinksTap draws cups only
expectType<number>(tap.draw(2));
expectType<number>(tap.cupsLeft);
expectError(tap.draw("Welcome"));

// check: Guest takes a name and a readonly deck
expectAssignable<object>(new Guest("Ada", readonlyDeck));
expectError(new Guest(7, readonlyDeck));
expectError(new Guest("Ada", [7]));

// check: asArtist gives an IArtist
expectAssignable<IArtist>(guest.asArtist());

// check: asCardPlayer gives an ICardPlayer
expectAssignable<ICardPlayer>(guest.asCardPlayer());

// check: PartyRobot is made from a number
expectAssignable<object>(new PartyRobot(5));
expectError(new PartyRobot("five"));

// check: the robot's draw gives the type that it was given
expectAssignable<string>(robot.draw("Welcome"));
expectAssignable<number>(robot.draw(2));
expectError(robot.draw(true));

// check: deal takes a player and a number, and gives strings
expectAssignable<string[]>(deal(player, 2));
expectError(deal(player, "two"));
