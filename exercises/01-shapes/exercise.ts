import {
  defineExercise,
  theClass,
  theCode,
  theFunction,
  theHiddenTests,
  theInterface,
  theTests,
} from "typegrade";

const shapes = ["Circle", "Rectangle", "Triangle"];
const functions = ["totalArea", "largest"];

const hints = {
  members: [
    "An interface lists methods without their bodies. Step 1 of the task names all three.",
    "Each is a name, brackets and a return type: interface IPriced { getPrice(): number; }",
  ],
  implements: [
    "A class has to say which interface it keeps to, and then have all of its methods.",
    "It goes after the class's name: class Cheese implements IPriced { ... }",
  ],
  list: [
    "The parameter is an array of anything that keeps to the interface.",
    "Put [] after the interface's name: function bill(basket: readonly IPriced[]): number",
  ],
  readonlyList: [
    "The parameter's type should promise that the array will not be changed.",
    "One word before the array type does it: basket: readonly IPriced[]",
  ],
  maybe: [
    "The result is any kind of shape, or nothing at all. The return type has to allow both.",
    "Join the two with a bar: function firstBargain(...): IPriced | undefined",
  ],
  neverNames: [
    "You need not know which class a shape is. What can every shape be asked?",
    "Call the interface's method on each item: for (const item of basket) item.getPrice();",
  ],
  arguments: [
    "Give the constructor one parameter for each length, each with its type.",
    "This also stores the value in a field: constructor(private readonly grams: number) {}",
  ],
  results: [
    "Each method should give back the type that the task's first table names.",
    "Write the return type after the brackets, in small letters: getPrice(): number",
  ],
  measures: [
    "Compare your formulas with the task's table, and do not round anything.",
    "Use Math.PI for π, Math.sqrt(x) for a root and x ** 2 for a square. (x ^ 2 is not a square.)",
  ],
  name: [
    "The text has to match the task's table exactly, capital letter included.",
    'Return it, rather than printing it: getLabel(): string { return "Cheese"; }',
  ],
  lengths: [
    "Check every length in the constructor. It has to be finite and above 0.",
    "Every < or > with NaN is false. Number.isFinite(x) is false for both NaN and Infinity.",
    'Refuse a value like this: if (grams < 50) throw new RangeError("Too little.");',
  ],
  triangle: [
    "Any two sides together must be longer than the third, whichever order they come in.",
    "That makes three comparisons. Being equal is not enough: that triangle would be flat.",
  ],
  total: [
    "Ask each shape for its area and keep a running total. What should it start at?",
    "Visit the items with for (const item of basket) { ... }. (for...in gives their positions.)",
  ],
  largest: [
    "Remember the best shape so far, and return that shape rather than its area.",
    "Start with no best at all, rather than a best area of 0: let best: IPriced | undefined;",
  ],
  equals: [
    "When a later shape has the same area as the best so far, which one should stay?",
    "Look at your comparison: > and >= differ only for equal values.",
  ],
  unchanged: [
    "The array belongs to the caller. sort(), reverse() and shift() all change it.",
    "A loop needs none of them. If you do sort, sort a copy: [...basket].sort(...)",
  ],
} as const;

export default defineExercise({
  title: "One interface, several classes",
  structure: [
    theInterface("IShape")
      .has("calculateArea", "calculatePerimeter", "getShapeType")
      .titled("IShape has its three methods")
      .worth(5)
      .hint(...hints.members),
    ...shapes.map((name) =>
      theClass(name)
        .implements("IShape")
        .worth(3)
        .hint(...hints.implements),
    ),
    ...functions.map((name) =>
      theFunction(name)
        .takes("IShape")
        .hint(...hints.list),
    ),
    theFunction("largest")
      .returns("IShape")
      .hint(...hints.maybe),
    ...functions.map((name) =>
      theFunction(name)
        .neverNames(...shapes)
        .titled(`${name} names none of the three classes`)
        .hint(...hints.neverNames),
    ),
    theCode().avoidsAny().worth(2),
    theCode().avoidsSuppressions().worth(2),
    theCode().compiles().worth(2),
  ],
  types: [
    theTests("IShape's area and perimeter are numbers")
      .worth(4)
      .hint(...hints.results),
    theTests("IShape's shape type is a string")
      .worth(2)
      .hint(...hints.results),
    ...shapes.map((name) =>
      theTests(`${name} is made from numbers only`)
        .worth(2)
        .hint(...hints.arguments),
    ),
    theTests("totalArea turns shapes into a number")
      .worth(3)
      .hint(...hints.list),
    theTests("largest gives a shape or undefined")
      .worth(3)
      .hint(...hints.maybe),
    ...functions.map((name) => theTests(`${name} accepts a readonly array`).hint(...hints.readonlyList)),
    ...shapes.map((name) => theHiddenTests(`${name}'s methods give the right types`).hint(...hints.results)),
    ...functions.map((name) => theHiddenTests(`${name} accepts nothing but shapes`).hint(...hints.list)),
  ],
  behaviour: [
    ...shapes.flatMap((name) => [
      theTests(`${name} works out its area and perimeter`).hint(...hints.measures),
      theTests(`${name} tells its shape type`).hint(...hints.name),
      theTests(`${name} refuses a bad length`).hint(...hints.lengths),
    ]),
    theTests("Triangle refuses sides that make no triangle").hint(...hints.triangle),
    theTests("totalArea adds up the areas").hint(...hints.total),
    theTests("largest finds the greatest area").hint(...hints.largest),
    theTests("largest picks the first of equals").hint(...hints.equals),
    theTests("largest leaves the array as it was").hint(...hints.unchanged),
    ...shapes.flatMap((name) => [
      theHiddenTests(`${name} in other sizes`)
        .worth(5)
        .hint(
          "The formulas must hold for every size, however small, and each shape keeps its own lengths.",
          ...hints.measures,
        ),
      theHiddenTests(`${name} with other bad lengths`)
        .worth(2)
        .hint(
          "The rule is the same for each of the constructor's lengths, and for every number that breaks or keeps it.",
          ...hints.lengths,
        ),
    ]),
    theHiddenTests("other sides that make no triangle")
      .worth(4)
      .hint(
        "The rule is the same for sides of any size, whichever of the three is the longest.",
        ...hints.triangle,
      ),
    theHiddenTests("totalArea of other shapes")
      .worth(4)
      .hint("The list may have any length, and each entry adds its whole area, unrounded.", ...hints.total),
    theHiddenTests("largest of other shapes")
      .worth(4)
      .hint("The largest may stand anywhere in the array, and win by very little.", ...hints.largest),
    theHiddenTests("largest among other equals")
      .worth(2)
      .hint("The first of equals wins wherever it stands, and however many follow it.", ...hints.equals),
    theHiddenTests("largest leaves other arrays as they were").hint(
      "An array of any length must keep its items and their order.",
      ...hints.unchanged,
    ),
  ],
});
