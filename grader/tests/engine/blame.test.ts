import { expect, test } from "vitest";
import { behaviourTests, from, gradeLabs, typeTests } from "../support/labs.js";
import { lost, reported } from "../support/run.js";

const PET = "export interface IPet { name: string }\n";
const SIZE = 'export type Size = "small" | "large";\nexport interface IPet { size: Size; kind(): Size }\n';
const LABEL = "\nexport function label(pet: IPet): string { return pet.size; }";
const KIND = 'kind(): Size { return "small"; }';
const AREA = "export interface IShape { area(): number }\n";
const circle = (parameter, result = "number") =>
  `export class Circle implements IShape { constructor(private ${parameter}) {}\narea(): ${result} { return this.radius; } }\n`;
const square = (method) => `export class Square implements IShape { ${method} }\n`;
const SQUARE = square("area() { return 1; }");
const total = (parameter) => `export function total(${parameter}): number { return shapes[0].area(); }`;
const TOTAL = total("shapes: IShape[]");
const descending = (result, order) =>
  `export function descending(list: number[]): ${result} {\nconst copy = [...list].sort((x, y) => ${order});\nreturn copy;\n}`;

const results = await gradeLabs({
  secret: {
    rubric: 'structure: [theClass("Cat").implements("IPet")]',
    answers: {
      parameter: `${PET}export class Cat implements IPet { constructor(private name: string) {} }`,
      protected: `${PET}export class Cat implements IPet { constructor(protected readonly name: string) {} }`,
      field: `${PET}export class Cat implements IPet { protected name = ""; }`,
    },
  },
  any: {
    rubric: 'structure: [theFunction("first").isExported(), theCode().avoidsAny()]',
    answers: {
      constraint:
        "interface Row {\n[column: string]: any;\n}\nexport function first<T extends Row>(\nrows: T[]): T { return rows[0]; }",
      "in the constraint": "export function first<\nT extends any[]>(\nrows: T) { return 1; }",
      alias: "\ntype Rows = any[];\nexport function first(rows: Rows) { return 1; }",
      argument: "type Rows<T> = T[];\nexport function first(rows: Rows<any>) { return 1; }",
    },
  },
  fit: {
    rubric: `structure: [theClass("Cat").implements("IPet"), theFunction("label").takes("IPet")], types: [theTests("t")]`,
    files: typeTests(from("Cat, label"), "// check: t\nexpectAssignable<string>(label(new Cat()));"),
    answers: {
      field: `${SIZE}export class Cat implements IPet { size = "small"; ${KIND} }${LABEL}`,
      method: `${SIZE}export class Cat implements IPet { readonly size = "small"; kind() { return "small"; } }${LABEL}`,
      undeclared: `${SIZE}export class Cat { ${KIND} }${LABEL}`,
      missing: `${SIZE}export class Cat implements IPet { ${KIND} }${LABEL}`,
    },
  },
  shapes: {
    rubric: `structure: [theInterface("IShape").has("area"), theClass("Circle").implements("IShape"),
      theClass("Square").implements("IShape"), theFunction("total").takes("IShape"), theCode().avoidsAny(), theCode().compiles()],
      types: ["area", "radius", "circle", "square"].map((title) => theTests(title))`,
    files: typeTests(
      `${from("Circle, type IShape, Square")}\ndeclare const shape: IShape, circle: Circle, square: Square;`,
      `// check: area\nexpectType<number>(shape.area());
      // check: radius\nexpectAssignable<object>(new Circle(1));\nexpectError(new Circle("1"));
      // check: circle\nexpectAssignable<number>(circle.area());
      // check: square\nexpectAssignable<number>(square.area());`,
    ),
    answers: {
      ...Object.fromEntries(
        ["object", "unknown", "number"].map((type) => [
          type,
          `export interface IShape { area: ${type} }\n${circle("radius: number")}${SQUARE}${TOTAL}`,
        ]),
      ),
      "one any": AREA + circle("radius: number") + SQUARE + total("shapes"),
      "two anys": AREA + circle("radius") + SQUARE + total("shapes"),
      "two classes": `${AREA}export class Circle implements IShape { constructor(r: number) {} }\n${square("side = 1;")}${TOTAL}`,
      "two type errors": `${AREA + circle("radius: number") + square("side = 1;") + TOTAL}\nnew Circle(1).area = 2;`,
    },
  },
  untested: {
    rubric: 'structure: [theClass("Square").implements("IShape"), theCode().compiles()]',
    answers: { object: `export interface IShape { area: object }\n${SQUARE}${TOTAL}` },
  },
  guard: {
    rubric: 'types: [theTests("narrows"), theTests("reads")]',
    files: typeTests(
      `${from("type IPet, isPet")}\ndeclare const value: object;`,
      `// check: narrows\nif (isPet(value)) expectAssignable<IPet>(value);
      // check: reads\nif (isPet(value)) expectType<string>(value.name);`,
    ),
    answers: { boolean: `${PET}export function isPet(value: object): boolean { return "name" in value; }` },
  },
  tally: {
    rubric: 'types: [theTests("dot"), theTests("brackets")]',
    files: typeTests(
      from("tally"),
      `// check: dot\nexpectType<number>(tally(["plum"]).plum!);
      // check: brackets\nconst counts = tally(["fig"]);\nexpectType<number>(counts["fig"]!);`,
    ),
    answers: {
      object: "export function tally(words: string[]): object { return {}; }",
      map: "export const tally = (words: string[]) => new Map<string, number>();",
    },
  },
  order: {
    rubric:
      'structure: [theFunction("descending").isExported(), theCode().compiles()], behaviour: [theTests("t")]',
    files: behaviourTests(from("descending"), 'test("t", () => expect(descending([2, 9])).toEqual([9, 2]));'),
    answers: {
      unrelated: descending("number", "x - y"),
      crash: descending("number[]", "y - z"),
      "no such member": "export function descending(list: number[]): number[] { return list.sorted; }",
    },
  },
  tickets: {
    rubric:
      'exportsOptional: true, structure: [theInterface("Ticket").has("day")], types: [theTests("days")]',
    files: typeTests(from("type Day"), '// check: days\nexpectAssignable<Day>("sat");'),
    answers: {
      days: 'type Day = "mon";\ninterface Ticket { day: Day }',
      function: 'type Day = "sat";\nfunction myTicket(day: Day) { return { day }; }',
    },
  },
});

const shown = (result) => reported(result).map(({ title, message }) => `${title}: ${message}`);
const awaited = ({ checks }, title) => {
  const { waitingOn } = checks.find((check) => check.title === title);
  return checks.find(({ id }) => id === waitingOn)?.title;
};

test.each([
  ["secret", "parameter", /Change private to public/, 2],
  ["secret", "protected", /Change protected to public/, 2],
  ["secret", "field", /Remove protected/, 2],
  ["any", "constraint", /Row has any/, 2],
  ["any", "in the constraint", /T has any/, 2],
  ["any", "alias", /Rows has any/, 2],
  ["any", "argument", /rows has any/, 2],
  ["fit", "field", /infers string.*add : Size to size/, 3],
  ["fit", "method", /infers string.*add : Size to kind/, 3],
  ["fit", "missing", /IPet asks for size/, 3],
  ["shapes", "object", /area in IShape should be a method/, 1],
  ["shapes", "unknown", /area in IShape should be a method/, 1],
  ["shapes", "number", /declares area as a property.*Add \(\)/, 1],
  ["shapes", "one any", /total should accept any IShape/, 5],
  ["untested", "object", /area in IShape should be a method/, 1],
  ["guard", "boolean", /Give isPet a return type of the form/, 2],
  ["tally", "object", /The result of tally has the type object.*return type/, 1],
  ["tally", "map", /The result of tally has the type Map/, 1],
  ["order", "crash", /^No type errors/, 2],
  ["order", "no such member", /^No type errors/, 1],
  ["tickets", "days", /Day should allow the value/, 1],
  ["tickets", "function", /There is no Ticket in src\/index.ts yet\. Write it\.$/, 1],
])("%s, %s: one failure names the fault", (lab, answer, message, line) => {
  expect(shown(results[lab][answer])).toEqual([expect.stringMatching(message)]);
  expect(reported(results[lab][answer])[0].location.line).toBe(line);
});

test("a failure points at the name or the word that it is about", () => {
  expect(reported(results.any.alias)[0].location).toEqual({
    file: "src/index.ts",
    line: 2,
    column: 13,
    length: 3,
  });
});

test("the student's own wrong type is not shown as the expected one", () => {
  expect(reported(results.tickets.days)[0].expected).toBeUndefined();
});

test("a parameter with no type is a type error too, and that check waits", () => {
  expect(awaited(results.shapes["one any"], "No type errors")).toBe("total takes IShape");
});

test("a second any does not wait on the first", () => {
  const result = results.shapes["two anys"];
  expect(shown(result)).toEqual([
    expect.stringMatching(/^total takes/),
    expect.stringMatching(/radius has any/),
  ]);
  expect(awaited(result, "radius")).toMatch(/^No any/);
});

test("each class's tests wait on that class", () => {
  const result = results.shapes["two classes"];
  expect([awaited(result, "circle"), awaited(result, "square")]).toEqual([
    "Circle implements IShape",
    "Square implements IShape",
  ]);
});

test("a type error of its own is shown beside one that another check explains", () => {
  expect(reported(results.shapes["two type errors"])).toMatchObject([
    { title: "Square implements IShape" },
    { title: "No type errors", location: { line: 6 } },
  ]);
});

test("a wrong value does not wait on a type error that has nothing to do with it", () => {
  expect(reported(results.order.unrelated).map(({ title }) => title)).toEqual(lost(results.order.unrelated));
  expect(lost(results.order.unrelated)).toEqual(["No type errors", "t"]);
});

test("a function is not blamed for a class that neither names its interface nor fits it", () => {
  expect(shown(results.fit.undeclared)).toEqual([
    expect.stringMatching(/Add implements IPet/),
    expect.stringMatching(/Cat does not fit IPet/),
  ]);
});
