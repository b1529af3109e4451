import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import {
  describePlace,
  distance,
  type IPlace,
  type IPoint,
  LANDMARKS,
  type Metres,
  metres,
  nearest,
  type Seconds,
  type Spot,
  toPoint,
  walkingTime,
} from "../src/index";

declare const point: IPoint;
declare const place: IPlace;
declare const length: Metres;
declare const time: Seconds;
declare const bus: { x: number; y: number; route: string };

// check: IPoint's x and y are numbers
expectType<number>(point.x);
expectType<number>(point.y);

// check: a place has a name, and may have a note and a floor
expectType<string>(place.name);
expectType<string | undefined>(place.note);
expectType<number | undefined>(place.floor);
expectAssignable<Pick<IPlace, "note" | "floor">>({});

// check: a place's members are readonly
expectAssignable<object>(place);
expectError((place.name = "Pier"));
expectError((place.note = "cash only"));
expectError((place.floor = 1));

// check: a Spot is a point or a readonly pair
declare const pair: readonly [number, number];
expectAssignable<Spot>(point);
expectAssignable<Spot>(pair);
expectNotAssignable<Spot>([1, 2, 3] as const);
expectNotAssignable<Spot>("here");

// check: a plain number is neither Metres nor Seconds
expectAssignable<number>(length);
expectAssignable<number>(time);
expectNotAssignable<Metres>(5);
expectNotAssignable<Seconds>(5);

// check: Metres and Seconds cannot be mixed up
expectAssignable<number>(length);
expectNotAssignable<Metres>(time);
expectNotAssignable<Seconds>(length);

// check: metres and distance give Metres
expectAssignable<Metres>(metres(5));
expectAssignable<Metres>(distance(point, point));
expectError(metres("5"));

// check: walkingTime takes Metres and gives Seconds
expectAssignable<Seconds>(walkingTime(length));
expectError(walkingTime(5));

// check: nearest gives back the caller's own type
declare const buses: readonly (typeof bus)[];
expectType<typeof bus | undefined>(nearest(point, buses));
expectError(nearest(point, ["Pier"]));

// check: toPoint and describePlace have the right types
declare const spot: Spot;
expectAssignable<IPoint>(toPoint(spot));
expectAssignable<string>(describePlace(place));
expectError(toPoint("here"));
expectError(describePlace(bus));

// check: LANDMARKS keeps what the compiler knows
expectAssignable<string>(LANDMARKS.station.name);
expectAssignable<number>(LANDMARKS.museum.floor);
expectError(LANDMARKS.zoo);
