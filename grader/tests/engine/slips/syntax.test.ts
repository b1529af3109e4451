import { expect, test } from "vitest";
import { Draft } from "../../../src/engine/slips/draft.js";
import { SyntaxRepairer } from "../../../src/engine/slips/syntax/repair.js";
import { withMend } from "./support.js";

// The parser's part of the search alone. Where several edits parse, the compiler and the checks choose later.

function repairsOf(text) {
  const start = { draft: new Draft(new Map([["a.ts", text]])), cost: 0 };
  return new SyntaxRepairer("a.ts").repair(start).whole.map(({ draft }) => draft);
}

const inFunction = (code) => `export function f() {\n  ${code}\n}\n`;
const inClass = (code) => `export class A {\n  ${code}\n}\n`;
const atTop = (code) => `${code}\n`;

/** What was written, and what is among the mends. */
const STATEMENTS = [
  ["if (a) b(); elif (c) d();", "if (a) b(); else if (c) d();"],
  ["if (a) { b(); } else (c) { d(); }", "if (a) { b(); } else if (c) { d(); }"],
  ["if a > 0 and not b:\n    c();\n  d();", "if (a > 0 && !b) {\n    c();\n  }\n  d();"],
  ["if a < 0: throw b;", "if (a < 0) throw b;"],
  ["if (a not in b) c();", "if (!b.includes(a)) c();"],
  ["if (a is not None) c();", "if (a != undefined) c();"],
  ["if (a is Cat) c();", "if (a instanceof Cat) c();"],
  ["if (a =< b) c();", "if (a <= b) c();"],
  ["if (a <> b) c();", "if (a !== b) c();"],
  ["if (a ≤ b) c();", "if (a <= b) c();"],
  ["if (a > b c();", "if (a > b) c();"],
  ["for i in range(1, n):\n    c(i);", "for (let i = 1; i < n; i++) {\n    c(i);\n  }"],
  ["for a in b {}", "for (const a of b) {}"],
  ["for (Cat a : b) {}", "for (const a of b) {}"],
  ["for (int i = 0; i < n; i++) {}", "for (let i: number = 0; i < n; i++) {}"],
  ["for (let i = 0, i < n, i++) {}", "for (let i = 0; i < n; i++) {}"],
  ["try { a(); } except Exception as e {}", "try { a(); } catch (e) {}"],
  ["try { a(); } catch (Exception e) {}", "try { a(); } catch (e) {}"],
  ["return a if b else c;", "return b ? a : c;"],
  ["return [a.b for a in c if a.d];", "return c.filter((a) => a.d).map((a) => a.b);"],
  ["return a[1:];", "return a.slice(1);"],
  ["return b.map(lambda a: a);", "return b.map((a) => a);"],
  ["return b.map(a -> a);", "return b.map(a => a);"],
  ['return $"{a} b";', "return `${a} b`;"],
  ["return (Cat) a;", "return a as Cat;"],
  ["return 0.5f;", "return 0.5;"],
  ["retrun a;", "return a;"],
  ["return g(a b);", "return g(a, b);"],
  ["return g(a));", "return g(a);"],
  ["return [a, b;", "return [a, b];"],
  ["return { a: 1; b: 2 };", "return { a: 1, b: 2 };"],
  ['return "a;', 'return "a";'],
  ['return g(a b");', 'return g("a b");'],
  ["return 'can't';", "return 'can\\'t';"],
  ['return `a";', "return `a`;"],
  ["return `${a b`;", "return `${a} b`;"],
  ["return “a”;", 'return "a";'],
  ["a(); # it's done", "a(); // it's done"],
  ["/* soon\n  a();", "/* soon */\n  a();"],
  ["return this->a;", "return this.a;"],
  ["return a x b;", "return a * b;"],
  ["return ${a};", "return a;"],
  ['return $"a";', 'return "a";'],
  ['return "a\n  b";', 'return "a\\nb";'],
  ["return typeof a === function;", 'return typeof a === "function";'],
  ["return sum(a.b for a in c);", "return c.reduce((sum, a) => sum + a.b, 0);"],
  ["with open() as a:", "using a = open();"],
  ["try { a(); } catch e {}", "try { a(); } catch (e) {}"],
  ["switch (a) { case 1 -> b(); }", "switch (a) { case 1: b(); }"],
  ["if (a)\n    b();\n    c();\n  else d();", "if (a) {\n    b();\n    c();\n  } else d();"],
  ["this.a: 1;", "this.a = 1;"],
  ["private a: number = 1;", "this.a = 1;"],
  ["const int[] a = {1, 2};", "const a: number[] = [1, 2];"],
];

const MEMBERS = [
  ["public double area(double w, int h) {}", "public area(w: number, h: number): number {}"],
  ["private List<String> names;", "private names: string[];"],
  ["private final size: number;", "private readonly size: number;"],
  ["public int Lives { get; }", "public readonly Lives: number;"],
  ["function area() {}", "area() {}"],
  ["def area() -> number {}", "area(): number {}"],
  ["let size = 1;", "size = 1;"],
  ["get size: number { return 1; }", "get size(): number { return 1; }"],
  ["area(): number => 1;", "area(): number { return 1; }"],
  ["area(): number throws Error {}", "area(): number {}"],
  ["constructor(a: string) : base(a) {}", "constructor(a: string) { super(a);}"],
  ["IPet.speak(): string {}", "speak(): string {}"],
  ["speak() async {}", "async speak() {}"],
  ["speak(times = 1: number) {}", "speak(times: number = 1) {}"],
  ["speak(words: []string) {}", "speak(words: string[]) {}"],
  ["isCat(a: IPet): a instanceof Cat {}", "isCat(a: IPet): a is Cat {}"],
  ["Symbol.dispose() {}", "[Symbol.dispose]() {}"],
  ["a() {},\n  b() {}", "a() {}\n  b() {}"],
  ["a(): void\n    b();\n  }", "a(): void {\n    b();\n  }"],
  ["a() {\n    b();\n\n  c() {}", "a() {\n    b();\n  }\n\n  c() {}"],
  ["a() {\n    b();\n  }\n  }\n  c() {}", "a() {\n    b();\n  }\n  c() {}"],
];

const DECLARATIONS = [
  ["class A(B) {}", "class A extends B {}"],
  ["class A : B, IC {}", "class A extends B implements IC {}"],
  ["class A implements IB & IC {}", "class A implements IB, IC {}"],
  ["class A<T> where T : IB {}", "class A<T extends IB> {}"],
  ["interface IA = { a: string }", "interface IA { a: string }"],
  ["type A { a: string }", "type A = { a: string }"],
  ['type A = "a" || "b";', 'type A = "a" | "b";'],
  ["export abstract A {}", "export abstract class A {}"],
  ["class A() implements IB {}", "class A implements IB {}"],
  ["interface IA[T] {}", "interface IA<T> {}"],
  ["function <T> f(a: T) {}", "function f<T>(a: T) {}"],
  ["static A = 1;", "const A = 1;"],
  ["export def f() {}", "export function f() {}"],
  ["export f() {}", "export function f() {}"],
  ["export double f() {}", "export function f(): number {}"],
  ["export function async f() {}", "export async function f() {}"],
  ["from support import A, B", 'import { A, B } from "./support";'],
  ["```ts\nexport const a = 1;\n```", "export const a = 1;"],
];

const rows = [
  ...STATEMENTS.map((pair) => [pair[0], ...pair.map(inFunction)]),
  ...MEMBERS.map((pair) => [pair[0], ...pair.map(inClass)]),
  ...DECLARATIONS.map((pair) => [pair[0], ...pair.map(atTop)]),
];

test.each(rows)("%j", (_name, written, meant) => {
  expect(repairsOf(written).map((draft) => withMend(written, draft))).toContain(meant);
});

test("each slip is named at its line as it was handed in, though a mend adds lines", () => {
  const [draft] = repairsOf("function f() {\n  if (a) {\n    b();\n}\n\nfunction g() {\n  return h(1;\n}\n");
  expect(draft.slips.map(({ location }) => location.line)).toEqual([4, 7]);
  expect(draft.traceBack({ file: "a.ts", line: 7, column: 3 })).toEqual({ file: "a.ts", line: 6, column: 3 });
});

test("of two closing braces, the one that trails other code is the stray", () => {
  const [draft] = repairsOf(inClass("a() {\n    return 1; }\n  }"));
  expect(draft.slips).toMatchObject([{ heading: "`}` does not belong here", location: { line: 3 } }]);
});

test("no mend runs two names together, or makes up a value", () => {
  const texts = [inClass("a.b(): void {}"), inFunction("return a ? 1 : ;")].flatMap((text) =>
    repairsOf(text).map((draft) => withMend(text, draft)),
  );
  expect(texts.filter((text) => /\bab\(|: *\{\}/.test(text))).toEqual([]);
});

test("Windows line ends move no place", () => {
  const [draft] = repairsOf("function f() {\r\n  return g(1;\r\n}\r\n");
  expect(draft.slips[0].location).toMatchObject({ line: 2, column: 13 });
  expect(draft.changes).toEqual([{ file: "a.ts", line: 2, becomes: ["  return g(1);"] }]);
});

test.each([
  "Dear teacher, my laptop broke and so I have no answer yet.\n",
  "<html><body><p>My answer</p></body></html>\n",
])("%j is not made into code", (text) => expect(repairsOf(text)).toEqual([]));
