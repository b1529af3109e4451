import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import { Circle, type IShape, largest, Rectangle, Triangle, totalArea } from "../src/index";

declare const shape: IShape;
declare const shapes: IShape[];
declare const readonlyShapes: readonly IShape[];

// check: IShape's area and perimeter are numbers
expectType<number>(shape.calculateArea());
expectType<number>(shape.calculatePerimeter());

// check: IShape's shape type is a string
expectType<string>(shape.getShapeType());

// check: Circle is made from numbers only
expectAssignable<object>(new Circle(5));
expectError(new Circle("5"));

// check: Rectangle is made from numbers only
expectAssignable<object>(new Rectangle(4, 6));
expectError(new Rectangle("4", 6));
expectError(new Rectangle(4, "6"));

// check: Triangle is made from numbers only
expectAssignable<object>(new Triangle(3, 4, 5));
expectError(new Triangle("3", 4, 5));
expectError(new Triangle(3, "4", 5));
expectError(new Triangle(3, 4, "5"));

// check: totalArea turns shapes into a number
expectAssignable<number>(totalArea(shapes));

// check: largest gives a shape or undefined
expectAssignable<IShape | undefined>(largest(shapes));
expectNotAssignable<IShape>(largest(shapes));

// check: totalArea accepts a readonly array
expectAssignable<number>(totalArea(readonlyShapes));

// check: largest accepts a readonly array
expectAssignable<IShape | undefined>(largest(readonlyShapes));
