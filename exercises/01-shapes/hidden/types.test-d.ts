import { expectAssignable, expectError } from "tsd";
import { Circle, type IShape, largest, Rectangle, Triangle, totalArea } from "../src/index";

declare const size: number;
declare const shapes: IShape[];
declare const numbers: number[];
declare const objects: object[];

// check: Circle's methods give the right types
expectAssignable<number>(new Circle(size).calculateArea());
expectAssignable<number>(new Circle(size).calculatePerimeter());
expectAssignable<string>(new Circle(size).getShapeType());

// check: Rectangle's methods give the right types
expectAssignable<number>(new Rectangle(size, size).calculateArea());
expectAssignable<number>(new Rectangle(size, size).calculatePerimeter());
expectAssignable<string>(new Rectangle(size, size).getShapeType());

// check: Triangle's methods give the right types
expectAssignable<number>(new Triangle(size, size, size).calculateArea());
expectAssignable<number>(new Triangle(size, size, size).calculatePerimeter());
expectAssignable<string>(new Triangle(size, size, size).getShapeType());

// check: totalArea accepts nothing but shapes
expectAssignable<number>(totalArea(shapes));
expectError(totalArea(numbers));
expectError(totalArea(objects));

// check: largest accepts nothing but shapes
expectAssignable<IShape | undefined>(largest(shapes));
expectError(largest(numbers));
expectError(largest(objects));
