import { expectAssignable, expectError, expectNotAssignable } from "tsd";
import { distance, type IPoint, nearest, type Spot } from "../src/index";

declare const point: IPoint;

// check: a Spot is nothing else
declare const numbers: number[];
expectAssignable<Spot>(point);
expectNotAssignable<Spot>(numbers);
expectNotAssignable<Spot>(["1", 2] as const);
expectNotAssignable<Spot>([1, "2"] as const);
expectNotAssignable<Spot>({ x: 1 });

// check: distance and nearest take nothing but points
expectAssignable<number>(distance(point, point));
expectError(distance("here", point));
expectError(distance(point, "there"));
expectError(nearest("here", [point]));
