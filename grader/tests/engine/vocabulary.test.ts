import { expect, test } from "vitest";
import { tempFolder } from "../support/files.js";
import { gradePets, structureOnly } from "../support/pets-answers.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import { typegrade } from "../support/run.js";

const SHARED = `export interface IPet { speak(): string }
export interface IToy { squeak(): void }
export interface IBox<Item> { open(): Item }
export class Animal { legs = 4 }
export class Cat implements IPet { speak() { return "meow"; } }
`;
const speaks = 'speak() { return ""; }';

/** Each word of a rubric, with code that it passes and code that it fails. X is the name under test. */
const WORDS = {
  'theInterface("X").has("a", "b")': [
    [
      "export interface X { a: 1; b(): void; c?: 1 }",
      "export type X = { a: 1 } & Record<'b', 1>",
      "interface A { a: 1 }\nexport interface X<T> extends A { b: T }",
    ],
    [
      "export interface X { a: 1 }",
      "export interface X { a: 1; b?: 1 }",
      "export interface X { a: 1; b: 1; c: 1 }",
      "export class X { a = 1; b = 1 }",
      "export type X = any",
      "export type X = Record<string, 1>",
    ],
  ],
  'theClass("X").has("a", "[Symbol.dispose]")': [
    ["export class X { a = 1; c = 1; [Symbol.dispose]() {} }"],
    [
      "export class X { private a = 1; [Symbol.dispose]() {} }",
      "export class X { a = 1 }",
      "export declare class X { a: 1; [Symbol.dispose](): void }",
      "declare class B { a: 1; [Symbol.dispose](): void }\nexport class X extends B {}",
    ],
  ],
  'theClass("X").hasReadonly("a")': [
    ["export class X { get a() { return 1; } }", "export class X { constructor(readonly a: 1) {} }"],
    ["export class X { a = 1 }", "export class X { get a() { return 1; } set a(_) {} }"],
  ],
  'theInterface("X").hasReadonly("a")': [
    ["export type X = Readonly<{ a: 1 }>"],
    ["export interface X { a: 1 }", "export interface X { readonly b: 1 }"],
  ],
  'theInterface("X").extends("IPet", "IToy")': [
    ["export interface X extends IPet, IToy {}", "export type X = IPet & Readonly<IToy>"],
    [
      "export interface X extends IPet { squeak(): void }",
      "export interface X extends IPet, Partial<IToy> {}",
    ],
  ],
  'theClass("X").extends("Animal")': [
    [
      "class B extends Animal {}\nexport class X extends B {}",
      "const M = <T extends new (...a: any[]) => object>(B: T) => class extends B { m = 1 };\nexport class X extends M(Animal) {}",
    ],
    ["export class X implements Animal { legs = 4 }"],
  ],
  'theClass("X").extends("Error")': [
    ["export class X extends RangeError {}"],
    ["export class X { message = '' }"],
  ],
  'theClass("X").implements("IPet")': [
    [
      "export class X extends Cat {}",
      `interface IDog extends IPet {}\nexport const X = class implements IDog { ${speaks} }`,
    ],
    [
      `export class X { ${speaks} }`,
      "export class X implements IPet { speak() { return 1; } }",
      "export class X implements IPet { [key: string]: () => string }",
      "export class X implements Partial<IPet> { a = 1 }",
    ],
  ],
  'theClass("X").implements("Disposable")': [
    ["export class X implements Disposable { [Symbol.dispose]() {} }"],
    ["export class X implements Disposable { dispose() {} }"],
  ],
  'theClass("X").implementsOnly("IPet", { not: "IToy" })': [
    ["export class X extends Cat {}"],
    ["export class X extends Cat { squeak() {} }", "export class X extends Cat implements IToy {}"],
  ],
  'theClass("X").isAbstract()': [
    ["export abstract class X { a = 1 }"],
    ["export class X { a = 1 }", "export abstract class X {}"],
  ],
  'theClass("X").constructorTakes("IPet")': [
    ["class B { constructor(n: 1, pets?: IPet[]) {} }\nexport class X extends B {}"],
    ["export class X { constructor(pet: Cat) {} }", "export class X { constructor(pet: any) {} }"],
  ],
  'theFunction("X").takes("IPet")': [
    [
      "export const X = <T extends IPet>(...pets: T[]) => 1",
      "export const X = (pets: IPet | ReadonlySet<IPet>) => 1",
    ],
    [
      "export const X = (pet: IPet & IToy) => 1",
      "export const X = (pet: { speak(): string }) => 1",
      "export declare function X(pet: IPet): 1",
    ],
  ],
  'theFunction("X").returns("IPet")': [
    [
      "export const X = async (): Promise<IPet | undefined> => undefined",
      "interface IDog extends IPet {}\nexport const X = (): IDog => new Cat()",
    ],
    ["export const X = () => new Cat()", "export const X = (): Partial<IPet> => ({})"],
  ],
  'theFunction("X").isTypeGuardFor("IPet")': [
    ["export const X = (a: unknown): a is IPet => !a"],
    [
      "export const X = (a: unknown): boolean => !a",
      "export const X = (a: unknown): a is Cat => !a",
      "export function X(a: unknown): asserts a is IPet { a; }",
    ],
  ],
  'theInterface("X").hasAtLeast("a")': [
    ["export interface X { a: 1; brand: 1 }"],
    ["export interface X { a?: 1; b: 1 }", "export interface X { b: 1 }"],
  ],
  'theInterface("X").hasOptional("a")': [
    ["export interface X { a?: 1; b: 1 }", "export type X = Partial<{ a(): 1 }>"],
    ["export interface X { a: 1 | undefined }", "export interface X { b?: 1 }"],
  ],
  'theFunction("X").takes(listOf("IPet"))': [
    [
      "export const X = (...pets: readonly IPet[]) => 1",
      "export const X = (pets: IPet | Iterable<IPet>) => 1",
    ],
    ["export const X = (pet: IPet) => 1", "export const X = (pets: Cat[]) => 1"],
  ],
  'theFunction("X").returns(listOf("IPet"))': [
    [
      "export const X = async (): Promise<IPet[]> => []",
      "export const X = (pets: IPet[]) => pets.filter(Boolean)",
    ],
    ["export const X = (pets: IPet[]) => pets[0]", "export const X = (): IPet | IPet[] => []"],
  ],
  'theFunction("X").returns("IBox")': [
    ["export const X = (box: IBox<1>): IBox<1> | null => box"],
    [
      "export const X = (): IBox<1>[] | string => []",
      "export const X = (): IBox<1> | void => {\n1; }",
      "export const X = async (): Promise<IBox<1> | Error> => new Error()",
    ],
  ],
  'theFunction("X").returns("IToy")': [
    ["export const X = (toys: IToy[]) => toys.map((toy) => ({ ...toy }))"],
    [
      "export const X = (toy: IToy): { squeak(): void } => toy",
      "export const X = (toy: IToy) => ({ ...toy, b: 1 })",
    ],
  ],
  'theFunction("X").isTypeGuardFor("IPet", { orNarrower: true })': [
    [
      "export const X = (a: unknown): a is Cat => !a",
      "export const X = (a: Cat | Animal) => a instanceof Cat",
    ],
    [
      "export const X = (a: unknown): a is Cat | Animal => !a",
      "export const X = (a: unknown): a is never => !a",
    ],
  ],
  'theFunction("X").isTypeGuardFor("Cat", { orNarrower: true })': [
    [],
    ["export const X = (a: unknown): a is IPet => !a"],
  ],
  'theFunction("X").isTypeGuardFor("Cat", { writtenOut: true })': [
    ["export const X: (a: unknown) => a is Cat = (a) => a instanceof Cat"],
    ["export const X = (a: Cat | Animal) => a instanceof Cat"],
  ],
  'theClass("X").implements("IBox<Cat[]>")': [
    [
      "export class X implements IBox<Array<Cat>> { open() { return []; } }",
      "class B<Item> implements IBox<Item[]> { open() { return []; } }\nexport class X extends B<Cat> {}",
      "interface A extends IBox<Cat[]> {}\nexport class X implements A { open() { return []; } }",
    ],
    [
      "export class X implements IBox<IPet[]> { open() { return []; } }",
      "export class X implements IBox<any> { open() { return []; } }",
      "class B<Item> implements IBox<Item[]> { open() { return []; } }\nexport class X extends B<Animal> {}",
    ],
  ],
  'theClass("X").implements("IBox<K>")': [
    ["export class X<Item> implements IBox<Item> { constructor(public open: () => Item) {} }"],
    ["export class X<Item> implements IBox<string> { open = () => '' }"],
  ],
  'theInterface("X").extends("IBox<string>")': [
    ["export type X = IBox<string> & IToy"],
    ["export interface X extends IBox<number> {}"],
  ],
  'theFunction("X").neverNames("Cat")': [
    [
      "export const X = (Cat: string) => `Cat ${Cat}` // Cat",
      "const T = { one: () => 1, cat: () => new Cat() };\nexport const X = () => T.one()",
    ],
    [
      "const Kitty = Cat;\nexport const X = (a: object) => a instanceof Kitty",
      "const T = { one() { return this.cat; }, cat: Cat };\nexport const X = () => T.one()",
      "export function X() {}",
      "export function X(): never { throw 1; }",
    ],
  ],
  'theClass("X").neverNames("Cat")': [
    ["export class X { a = 1 }"],
    ["class B { a?: Cat }\nexport class X extends B {}", "export class X { constructor() {} }"],
  ],
  'theType("X").isExported()': [
    ["export type X = 1 | 2", "export enum X { A }", "export interface X { a: 1 }"],
    [
      "type X = 1",
      "export type X = unknown",
      "export type X = object",
      "export type X = never",
      "export const X = 1",
    ],
  ],
  'theFunction("X").isDocumented()': [
    ["/** Gives one. */\nexport const X = () => 1"],
    ["// Gives one.\nexport const X = () => 1"],
  ],
  'theFunction("X").satisfies("t", ({ declaration }) => declaration.getFirstDescendantByKind(SyntaxKind.ForOfStatement) && "It loops.")':
    [
      ["export const X = () => 1"],
      ["export function X() { for (const a of []) a; }", "export function X() {}"],
    ],
  'theClass("X").satisfies("t", ({ type }) => !type.getProperty("a") && { message: "No a." })': [
    ["export const X = class { a = 1 }"],
    ["export class X { static a = 1 }"],
  ],
};

/** These judge a whole answer, so each piece of code is an answer of its own. */
const WHOLE_CODE = {
  "theCode().avoidsAny()": [
    [
      "export class X { private a: any; b() { const c: any = String(1); return Number(c); } }",
      "export const X = (a: unknown): Iterable<1> => []",
      "export const X = (a: Iterator<1>): Promise<IteratorResult<1> | undefined> => Promise.resolve(a.next())",
    ],
    [
      "export const X = (a: any) => 1",
      "export type X = IteratorResult<any>",
      "type A = any;\nexport interface X { a: Promise<A[]> }",
      "export const X = () => JSON.parse('')",
      "let a: globalThis.Number",
      "interface X extends Function {}",
      "let a: String",
    ],
  ],
  "theCode().avoidsSuppressions()": [
    ["const a = '// @ts-ignore'; // never use @ts-nocheck"],
    ["// @ts-ignore\n1", "/* @ts-expect-error */\n1", "// @ts-nocheck"],
  ],
  "theCode().compiles()": [
    ["import { a } from 'a-package';"],
    ["const a: 1 = 2", "import { a } from 'a-package';\na();"],
  ],
  'theCode().satisfies("t", ({ sourceFiles }) => sourceFiles.some((file) => file.getEnums().length > 0) && "An enum.")':
    [["type A = 1"], ["enum A {}"]],
};

const rowsOf = (table) =>
  Object.entries(table).flatMap(([word, [right, wrong]]) => [
    ...right.map((code) => ({ word, code, status: "passed" })),
    ...wrong.map((code) => ({ word, code, status: "failed" })),
  ]);
const named = rowsOf(WORDS);
const whole = rowsOf(WHOLE_CODE);

// One answer holds every row, each with names of its own.
const numbered = (text, index) => text.replace(/\b(X|[ABMT]|IDog|Kitty)\b/g, `$1_${index}`);
const checks = [
  ...named.map(({ word }, index) => `${numbered(word, index)}.titled("row ${index}")`),
  ...Object.keys(WHOLE_CODE).map((word) => `${word}.titled(${JSON.stringify(word)})`),
  'theClass("Cat").isExported()',
  'theInterface("Guest").has("name")',
  'theInterface("Guest").hasOptional("age")',
];
const results = await gradePets(
  {
    "required age": "export interface Guest { name: string; age: number }",
    named: SHARED + named.map(({ code }, index) => `${numbered(code, index)}\n;`).join("\n"),
    ...Object.fromEntries(whole.map(({ code }) => [code, `${code}\n${SHARED}`])),
  },
  structureOnly(checks, `weights: { structure: ${checks.length} },`),
);
const statusOf = (result, title) =>
  result.checks.find((check) => check.title === title).score > 0 ? "passed" : "failed";

test.each(named.map((row, index) => ({ ...row, index })))(
  "$word has $status on $code",
  ({ index, status }) => {
    expect(statusOf(results.named, `row ${index}`)).toBe(status);
  },
);

test.each(whole)("$word has $status on $code", ({ word, code, status }) => {
  expect(statusOf(results[code], word)).toBe(status);
});

test("a member that should be optional is paid for once, and is not called unwanted", () => {
  const checks = results["required age"].checks.filter(({ title }) => title.startsWith("Guest"));
  expect(checks).toMatchObject([
    { status: "passed" },
    { message: expect.stringMatching(/Make it optional/) },
  ]);
});

test("a rule that throws on the reference too is the course's mistake, and no mark is given", async () => {
  const course = petsCourse(
    structureOnly([
      'theClass("Cat").satisfies("Cat purrs", ({ type }) => type.getPropertyOrThrow("purr") && "")',
    ]),
  );
  const work = tempFolder({ "01-pets/src/index.ts": PETS });
  const { code, stderr } = await typegrade(["grade", work, "--course", course, "--out", tempFolder()]);
  expect(stderr).toMatch(/The course has a mistake in .*exercise\.ts:3\s+The rule of "Cat purrs" threw/);
  expect(code).toBe(2);
});
