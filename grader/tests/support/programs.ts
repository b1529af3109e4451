// Small programs that probe the runner. `src` is the answer, src/index.ts; `files` lie beside it. `test` is
// the body of tests/a.test.ts, below imports of vitest's names (unless `bare`) and `* as m` from the answer;
// `testFiles` lie beside it. A "wrong-" program is a wrong answer.
const SNAPSHOT =
  '// Vitest Snapshot v1\n\nexports[`t 1`] = `\n{\n  "a": [\n    2,\n    "\\`",\n  ],\n}\n`;\n';
const P = (id, src, want, more = {}) => ({
  id,
  src,
  test: `test("t", async () => { expect(await m.f()).toEqual(${want}); });`,
  ...more,
});
const T = (id, test, src = "export const f = (n: number) => n * 2;", more = {}) => ({
  id,
  src,
  test,
  ...more,
});
export const PROGRAMS = [
  P("function-constructor", "export const f = () => (() => {}).constructor === Function;", "true"),
  // ---- answers
  P(
    "dec-standard",
    `function twice(fn: any, _c: ClassMethodDecoratorContext) { return function (this: any, ...a: any[]) { return 2 * fn.apply(this, a); }; }\nclass A { @twice n() { return 2; } }\nexport const f = () => new A().n();`,
    "4",
  ),
  P(
    "dec-legacy",
    `function twice(_t: object, _k: string, d: PropertyDescriptor) { const fn = d.value; d.value = function (...a: unknown[]) { return 2 * fn.apply(this, a); }; }\nclass A { @twice n() { return 2; } }\nexport const f = () => new A().n();`,
    "4",
    { tsconfig: { experimentalDecorators: true } },
  ),
  P(
    "field-redeclare",
    `class A { constructor(public n: number) {} }\nclass B extends A { n!: number; }\nexport const f = () => new B(3).n;`,
    "3",
    { tsconfig: { target: "ES2020" } },
  ),
  P(
    "field-uses-param-prop",
    `class A { twice = this.n * 2; constructor(private n: number) {} }\nexport const f = () => new A(3).twice;`,
    "6",
    { tsconfig: { target: "ES2020" } },
  ),
  P(
    "namespace",
    `export namespace G { export const k = 2; export namespace H { export const j = k + 1; } }\nexport namespace G { export const z = 5; }\nexport const f = () => G.H.j + G.z;`,
    "8",
  ),
  P(
    "enums",
    `export enum C { R, G } export enum S { A = "a" } const enum K { X = 4 }\nexport const f = () => [C[1], S.A, K.X, Object.keys(C).length];`,
    `["G","a",4,4]`,
  ),
  P("const-enum-import", `import { K } from "./k";\nexport const f = () => K.X;`, "4", {
    files: { "k.ts": "export const enum K { X = 4 }" },
  }),
  P(
    "circular",
    `import { odd } from "./b";\nexport function even(n: number): boolean { return n === 0 || odd(n - 1); }\nexport const f = () => even(4);`,
    "true",
    {
      files: {
        "b.ts": `import { even } from "./index";\nexport const odd = (n: number): boolean => n !== 0 && even(n - 1);`,
      },
    },
  ),
  P("dynamic-import", `export const f = async () => (await import("./b.js")).k;`, "1", {
    files: { "b.ts": "export const k = 1;" },
  }),
  P("json-import", `import data from "./data.json";\nexport const f = () => data.k;`, "1", {
    files: { "data.json": '{"k":1}' },
  }),
  P("js-helper", `import { k } from "./b.js";\nexport const f = () => k;`, "1", {
    files: { "b.js": "export const k = 1;" },
  }),
  P(
    "read-own-file",
    `import { readFileSync } from "node:fs";\nexport const f = () => readFileSync(new URL("./words.txt", import.meta.url), "utf8");`,
    `"hi"`,
    { files: { "words.txt": "hi" } },
  ),
  P(
    "import-equals",
    `import path = require("node:path");\nexport const f = () => path.basename("a/b");`,
    `"b"`,
  ),
  P("reexport-type", `export { Shape, k } from "./b";\nexport const f = () => 1;`, "1", {
    files: { "b.ts": "export interface Shape { n: number }\nexport const k = 1;" },
  }),
  T(
    "commonjs-exports",
    `test("t", () => { expect(m.f(2)).toBe(4); });`,
    `function f(n: number) { return n * 2; }\nmodule.exports = { f };`,
  ),
  P(
    "using",
    `export function f() { const log: string[] = []; { using _r = { [Symbol.dispose]() { log.push("d"); } }; log.push("b"); } return log; }`,
    `["b","d"]`,
  ),
  P(
    "weakref",
    `export function f() { const o = { n: 1 }; new FinalizationRegistry(() => {}); return new WeakRef(o).deref()?.n; }`,
    "1",
  ),
  P(
    "proxy",
    `export const f = () => new Proxy({} as any, { get: (_t, k) => String(k) }).abc + Reflect.ownKeys({ a: 1 });`,
    `"abca"`,
  ),
  P(
    "async-gen",
    `async function* g() { yield 1; yield 2; }\nexport async function f() { let s = 0; for await (const n of g()) s += n; return s; }`,
    "3",
  ),
  P(
    "error-cause",
    `class E extends Error { constructor() { super("x", { cause: 1 }); this.name = "E"; Object.setPrototypeOf(this, E.prototype); Error.captureStackTrace(this, E); } }\nexport const f = () => { const e = new E(); e.message = "y"; e.stack = "s"; return [e.cause, e.name, String(e), e instanceof Error]; };`,
    `[1,"E","E: y",true]`,
  ),
  P(
    "subclass",
    `class L extends Array<number> { sum() { return this.reduce((a, b) => a + b, 0); } }\nclass D extends Map<string, number> { get(k: string) { return super.get(k) ?? 0; } }\nclass W extends Date { y() { return this.getUTCFullYear(); } }\nexport const f = () => [(L.from([1, 2]) as L).sum(), new D().get("a"), new W(0).y()];`,
    "[3,0,1970]",
  ),
  P(
    "assign-instance",
    `export function f() { const o: any = {}; o.toString = () => "x"; o.constructor = 1; o.valueOf = () => 2; o.hasOwnProperty = 3; return [String(o), o.constructor, +o]; }`,
    `["x",1,2]`,
  ),
  P(
    "word-count",
    `export function f() { const c: Record<string, number> = {}; for (const w of ["constructor", "toString", "a"]) c[w] = Object.hasOwn(c, w) ? c[w] + 1 : 1; return Object.keys(c); }`,
    `["constructor","toString","a"]`,
  ),
  P(
    "es5-inherit",
    `function E(this: any) {}\nE.prototype = Object.create(Error.prototype);\nE.prototype.constructor = E;\nexport const f = () => new (E as any)() instanceof Error;`,
    "true",
  ),
  P(
    "fn-props",
    `export function f() { const g: any = () => 1; g.toString = () => "g"; g.cancel = 1; g.call = () => 2; return [String(g), g.call()]; }`,
    `["g",2]`,
  ),
  P(
    "promise-props",
    `export function f() { const p: any = Promise.resolve(1); const then = p.then.bind(p); p.then = (a: any, b: any) => then(a, b); return p; }`,
    "1",
  ),
  P(
    "array-proto",
    `declare global { interface Array<T> { last(): T } }\nArray.prototype.last = function () { return this[this.length - 1]; };\nexport const f = () => [1, 2].last();`,
    "2",
  ),
  P(
    "bigint-tojson",
    `(BigInt.prototype as any).toJSON = function () { return String(this); };\nexport const f = () => JSON.stringify(1n);`,
    `'"1"'`,
  ),
  P("symbol-polyfill", `(Symbol as any).metadata ??= Symbol("metadata");\nexport const f = () => 1;`, "1"),
  P(
    "regexp",
    String.raw`export const f = () => [/(?<y>\d+)/d.exec("a12")!.indices![0], "aB".replace(/(?<=a)\p{Lu}/u, "x"), [..."a1b2".matchAll(/\d/g)].length, /[\p{L}--[a-z]]/v.test("A")];`,
    `[[1,3],"ax",2,true]`,
  ),
  P("regexp-dollar1", String.raw`export const f = () => (/(\d+)/.test("a12") ? RegExp.$1 : "");`, `"12"`),
  P(
    "html-comment",
    `export const f = () => ["a<!--b-->c".replace(/<!--.*?-->/g, ""), "a<!--b-->c".replace(/<!--.*?-->/gu, "")];`,
    `["ac","ac"]`,
  ),
  P("raw-arrow", "export const f = () => String.raw`a --> b`;", `"a --" + "> b"`),
  P("regexp-source-arrow", "export const f = () => /-->/.source.length;", `3`),
  P("goes-to", `export function f() { let n = 3, c = 0; while (n --> 0) c++; return c; }`, "3"),
  P(
    "method-import",
    `class Db { import(n: number) { return n; } }\nexport const f = () => new Db().import(1) + "import(x)".length;`,
    "10",
  ),
  P(
    "intl",
    `export const f = () => [new Intl.NumberFormat("de-DE").format(1234.5), (1234.5).toLocaleString("en-US"), ["b", "a", "Z"].sort((a, b) => a.localeCompare(b)), [...new Intl.Segmenter().segment("ab")].length, new Intl.ListFormat("en").format(["a", "b"])];`,
    `["1.234,5","1,234.5",["a","b","Z"],2,"a and b"]`,
  ),
  P(
    "es2023",
    `export const f = () => [[2, 1].toSorted(), [1, 2].findLast((n) => n > 0), [1, 2].with(0, 5), [1].at(-1), structuredClone(new Map([[1, 2]])).get(1)];`,
    "[[1,2],2,[5,2],1,2]",
  ),
  P(
    "groupby",
    `export const f = () => ({ ...Object.groupBy([1, 2], (n) => (n % 2 ? "o" : "e")) });`,
    "{o:[1],e:[2]}",
  ),
  P("set-methods", `export const f = () => [...new Set([1]).union(new Set([2]))];`, "[1,2]"),
  P("iterator-helpers", `export const f = () => [1, 2].values().map((n) => n * 2).toArray();`, "[2,4]"),
  P(
    "with-resolvers",
    `export const f = () => { const { promise, resolve } = Promise.withResolvers<number>(); resolve(1); return promise; };`,
    "1",
  ),
  P(
    "static-block",
    `class A { static #n = 0; static k: number; static { A.k = ++A.#n; } accessor v = 2; #p = 1; static has(o: object) { return #p in o; } }\nexport const f = () => [A.k, new A().v, A.has(new A())];`,
    "[1,2,true]",
  ),
  P(
    "top-level-await",
    `const k = await new Promise<number>((r) => setTimeout(r, 5, 1));\nexport const f = () => k;`,
    "1",
  ),
  P("eval-calc", `export const f = () => eval("1 + 2");`, "3"),
  P("eval-local", `export const f = () => { const x = 2; return eval("x + 1"); };`, "3"),
  P("new-function", `export const f = () => new Function("a", "return a + 1")(2);`, "3"),
  P(
    "date",
    `export const f = () => [new Date(Date.UTC(2020, 0, 1)).toLocaleDateString("en-GB", { timeZone: "Asia/Tokyo" }), new Date(2020, 1, 30).getMonth(), typeof Date(), Date.now() > 1e12, new Date(0).constructor === Date];`,
    `["01/01/2020",2,"string",true,true]`,
  ),
  P(
    "typed-arrays",
    `export const f = () => [new Float64Array([1.5])[0], new Float32Array(2).length, new Uint8Array(2).length, new BigInt64Array(1).length];`,
    "[1.5,2,2,1]",
  ),
  P(
    "shared-memory",
    `export const f = () => Atomics.add(new Int32Array(new SharedArrayBuffer(4)), 0, 1);`,
    "0",
  ),
  P(
    "web-globals",
    `export const f = () => [typeof fetch, typeof Response, typeof Headers, typeof Blob, typeof FormData, typeof ReadableStream, typeof atob, typeof queueMicrotask, typeof URLSearchParams, typeof DOMException, typeof CustomEvent, typeof MessageChannel].join();`,
    `Array(12).fill("function").join()`,
  ),
  P(
    "fn-source",
    `function add(a: number, b: number) { return a + b; }\nexport const f = () => /^function add\\(a, b\\) \\{\\s*return a \\+ b;\\s*\\}$/.test(add.toString());`,
    "true",
  ),
  P(
    "deep-recursion",
    `const sum = (n: number): number => (n ? n + sum(n - 1) : 0);\nexport const f = () => sum(8000);`,
    "32004000",
  ),
  P(
    "hot-loop",
    `export function f() { let s = 0; for (let i = 0; i < 3e8; i++) s = (s + i) | 0; return typeof s; }`,
    `"number"`,
  ),
  P(
    "fib-38",
    `const fib = (n: number): number => (n < 2 ? n : fib(n - 1) + fib(n - 2));\nexport const f = () => fib(38);`,
    "39088169",
  ),
  P(
    "math-loop",
    `export function f() { let s = 0; for (let i = 0; i < 3e7; i++) s += Math.floor(Math.sqrt(i)); return s > 0; }`,
    "true",
  ),
  P(
    "trial-primes",
    `function isPrime(n: number) { for (let d = 2; d <= Math.sqrt(n); d++) if (n % d === 0) return false; return true; }\nexport function f() { let c = 0; for (let n = 2; n < 1e6; n++) if (isPrime(n)) c++; return c; }`,
    "78498",
  ),
  P(
    "busy-wait",
    `export function f() { const t = Date.now(); while (Date.now() - t < 30); return true; }`,
    "true",
  ),
  P(
    "event-order",
    `export const f = () => new Promise((r) => { const l: string[] = []; setTimeout(() => { l.push("t"); r(l); }, 5); setImmediate(() => l.push("i")); Promise.resolve().then(() => l.push("p")); queueMicrotask(() => l.push("q")); });`,
    `["p","q","i","t"]`,
  ),
  P(
    "async-hooks",
    `import { AsyncLocalStorage } from "node:async_hooks";\nexport const f = () => { const s = new AsyncLocalStorage<number>(); return s.run(1, () => s.getStore()); };`,
    "1",
  ),
  P(
    "zlib",
    `import { gzipSync, gunzipSync } from "node:zlib";\nexport const f = () => String(gunzipSync(gzipSync("a")));`,
    `"a"`,
  ),
  P(
    "main-guard",
    `export const f = () => 1;\nif (process.argv[1] === import.meta.url) console.log(f());\nif (typeof require !== "undefined" && require.main === module) console.log(f());`,
    "1",
  ),
  P(
    "comma-directive",
    `export function f() { "use strict"; const o = Object.freeze({ a: 1 }); try { (o as any).a = 2; } catch { return "threw"; } }`,
    `"threw"`,
  ),
  P(
    "super-first",
    `class A { constructor(public n: number) {} }\nclass B extends A { k = 1; constructor(private z: number) { super(z); } g() { return this.z + this.k + this.n; } }\nexport const f = () => new B(2).g();`,
    "5",
  ),
  P(
    "class-name",
    `export class Dog {}\nexport const Cat = class {};\nexport const go = () => {};\nexport default function () {}\nexport const f = () => [Dog.name, new Dog().constructor.name, Cat.name, go.name];`,
    `["Dog","Dog","Cat","go"]`,
  ),
  // ---- wrong answers that stock vitest fails
  P(
    "wrong-tdz",
    `const total = 5 + (rate ?? 0);\nconst rate: number | undefined = 0;\nexport const f = () => total;`,
    "5",
  ),
  P("wrong-const-assign", `const count = 0;\nexport function f() { count++; return count; }`, "1"),
  P("wrong-unhandled", `export const f = () => { Promise.reject(new Error("lost")); return 1; };`, "1"),
  T(
    "wrong-skip",
    `describe("t", () => { test("a", () => { expect(m.f(0)).toBe(0); }); test.skip("b", () => { expect(m.f(2)).toBe(4); }); });`,
    "export const f = (_n: number) => 0;",
  ),
  T(
    "wrong-done",
    // Without the wait, stock vitest may end before the timer fires.
    `test("t", (done: any) => { m.f((n: number) => { expect(n).toBe(4); done(); }); });
    afterAll(() => new Promise((resolve) => setTimeout(resolve, 20)));`,
    "export const f = (cb: (n: number) => void) => { setTimeout(cb, 10, 99); };",
  ),
  T(
    "wrong-unawaited",
    `test("t", () => { expect(m.f()).resolves.toBe(4); });`,
    "export const f = async () => { await new Promise((r) => setTimeout(r, 10)); return 99; };",
  ),
  T(
    "wrong-unawaited-rejects",
    `test("t", () => { expect(m.f()).rejects.toThrow(); });`,
    "export const f = async () => 1;",
  ),
  T("wrong-soft", `test("t", () => { expect.soft(m.f(2)).toBe(5); expect(1).toBe(1); });`),
  T(
    "wrong-assertions",
    `test("t", () => { expect.assertions(1); try { m.f(1); } catch (e) { expect(e).toBeDefined(); } });`,
  ),
  T(
    "wrong-afterall",
    `describe("t", () => { afterAll(() => { expect(m.f(2)).toBe(5); }); test("a", () => { expect(m.f(0)).toBe(0); }); });`,
  ),
  T(
    "wrong-aftereach",
    `describe("t", () => { afterEach(() => { expect(m.f(2)).toBe(5); }); test("a", () => { expect(m.f(0)).toBe(0); }); });`,
  ),
  T(
    "wrong-timeout",
    `test("t", async () => { expect(await m.f()).toBe(1); }, 300);`,
    "const wait = () => new Promise((r) => setTimeout(r, 200));\nexport const f = async () => { await wait(); await wait(); await wait(); return 1; };",
  ),
  T("wrong-expecttypeof", `test("t", () => { expectTypeOf(m.f).returns.toBeString(); });`),
  // ---- test code
  T(
    "t-extend",
    `expect.extend({ toBeEven(n: number) { return { pass: n % 2 === 0, message: () => "odd " + this.utils.printReceived(n) }; } });\ntest("t", () => { (expect(m.f(1)) as any).toBeEven(); expect([2]).toEqual([(expect as any).toBeEven()]); });`,
  ),
  T(
    "t-assertions",
    `test("t", () => { expect.assertions(2); expect.soft(m.f(1)).toBe(2); expect({ a: 1.001 }).toEqual({ a: expect.closeTo(1) }); });`,
  ),
  T(
    "t-any",
    `test("t", () => { expect([m.f, new Date(), new Error("x"), /a/, Symbol(), {}, 1n]).toEqual([expect.any(Function), expect.any(Date), expect.any(Error), expect.any(RegExp), expect.any(Symbol), expect.any(Object), expect.any(BigInt)]); expect(m.f).toBeInstanceOf(Function); });`,
  ),
  T("t-poll", `test("t", async () => { await expect.poll(() => m.f(1)).toBe(2); });`),
  T("t-waitfor", `test("t", async () => { await vi.waitFor(() => expect(m.f(1)).toBe(2)); });`),
  T(
    "t-each",
    'describe("t", () => { test.each([[1, 2], [2, 4]])("%i gives %i", (a, b) => { expect(m.f(a)).toBe(b); });\ntest.each`\n a | b\n ${1} | ${2}\n`("$a", ({ a, b }) => { expect(m.f(a)).toBe(b); });\ndescribe.each([1])("n %i", (n) => { test.for([3])("k", (k) => { expect(m.f(n + k)).toBe(8); }); }); });',
  ),
  T("t-each-title", `test.each([1, 2])("doubles %i", (a) => { expect(m.f(a)).toBe(2 * a); });`, undefined, {
    title: "doubles %i",
  }),
  T(
    "t-concurrent",
    `describe("t", () => { test.concurrent("a", async ({ expect }) => { expect(m.f(1)).toBe(2); }); test.concurrent("b", async () => { expect(m.f(2)).toBe(4); }); });`,
  ),
  T(
    "t-fixtures",
    `const my = test.extend<{ n: number }>({ n: async ({}, use) => { await use(2); } });\nmy("t", ({ n }) => { expect(m.f(n)).toBe(4); });`,
  ),
  T("t-fails", `test.fails("t", () => { expect(m.f(1)).toBe(3); });`),
  T(
    "t-ctx-skip",
    `describe("t", () => { test("a", () => { expect(m.f(1)).toBe(2); }); test("b", (c) => { c.skip(); }); });`,
  ),
  T("t-only", `describe("t", () => { test.only("a", () => { expect(m.f(1)).toBe(2); }); });`),
  T("t-retry", `let n = 0;\ntest("t", { retry: 2 }, () => { expect(m.f(++n)).toBe(4); });`),
  T(
    "t-done",
    `test("t", (done: any) => { m.f((n: number) => { expect(n).toBe(4); done(); }); });`,
    "export const f = (cb: (n: number) => void) => { cb(4); };",
  ),
  T("t-expecttypeof", `test("t", () => { expectTypeOf(m.f).returns.toBeNumber(); });`),
  T(
    "t-fake-timers",
    `test("t", () => { vi.useFakeTimers(); const cb = vi.fn(); m.f(cb); vi.advanceTimersByTime(100); expect(cb).toHaveBeenCalled(); vi.useRealTimers(); });`,
    "export const f = (cb: () => void) => { setTimeout(cb, 100); };",
  ),
  T(
    "t-system-time",
    `test("t", () => { vi.setSystemTime(0); expect(m.f()).toBe(1970); vi.useRealTimers(); });`,
    "export const f = () => new Date().getUTCFullYear();",
  ),
  T(
    "t-mock",
    `vi.mock("../src/b", () => ({ k: 9 }));\ntest("t", () => { expect(m.f()).toBe(9); });`,
    `import { k } from "./b";\nexport const f = () => k;`,
    { files: { "b.ts": "export const k = 1;" } },
  ),
  T(
    "t-spy-module",
    `import * as b from "../src/b";\ntest("t", () => { vi.spyOn(b, "k").mockReturnValue(9); expect(m.f()).toBe(9); });`,
    `import { k } from "./b";\nexport const f = () => k();`,
    { files: { "b.ts": "export const k = () => 1;" } },
  ),
  T(
    "t-stub-global",
    `test("t", async () => { vi.stubGlobal("fetch", async () => ({ json: async () => 7 })); expect(await m.f()).toBe(7); });`,
    `export const f = async () => (await fetch("/n")).json();`,
  ),
  T(
    "t-assign-fetch",
    `test("t", async () => { globalThis.fetch = vi.fn(async () => ({ json: async () => 7 })) as any; expect(await m.f()).toBe(7); });`,
    `export const f = async () => (await fetch("/n")).json();`,
  ),
  T(
    "t-spy-random",
    `test("t", () => { vi.spyOn(Math, "random").mockReturnValue(0.99); expect(m.f()).toBe(6); });`,
    "export const f = () => 1 + Math.floor(Math.random() * 6);",
  ),
  T(
    "t-assign-random",
    `test("t", () => { const was = Math.random; Math.random = () => 0.99; expect(m.f()).toBe(6); Math.random = was; });`,
    "export const f = () => 1 + Math.floor(Math.random() * 6);",
  ),
  T(
    "t-spy-now",
    `test("t", () => { vi.spyOn(Date, "now").mockReturnValue(5); expect(m.f()).toBe(5); });`,
    "export const f = () => Date.now();",
  ),
  T(
    "t-spy-timeout",
    `test("t", () => { const s = vi.spyOn(globalThis, "setTimeout"); m.f(() => {}); expect(s).toHaveBeenCalledWith(expect.any(Function), 100); });`,
    "export const f = (cb: () => void) => { setTimeout(cb, 100); };",
  ),
  T(
    "t-spy-console",
    `test("t", () => { const s = vi.spyOn(console, "log").mockImplementation(() => {}); m.f(); expect(s).toHaveBeenCalledWith("hi"); });`,
    `export const f = () => console.log("hi");`,
  ),
  T(
    "t-spy-fs",
    `import fs from "node:fs";\ntest("t", () => { vi.spyOn(fs, "readFileSync").mockReturnValue("x"); expect(m.f()).toBe("x"); });`,
    `import fs from "node:fs";\nexport const f = () => fs.readFileSync("a.txt", "utf8");`,
  ),
  T(
    "t-env",
    `test("t", () => { process.env.MODE_X = "a"; expect(m.f()).toBe("a"); });`,
    `export const f = () => process.env.MODE_X;`,
  ),
  T(
    "t-local-storage",
    `test("t", () => { (globalThis as any).localStorage = { getItem: () => "a" }; expect(m.f()).toBe("a"); });`,
    `export const f = () => localStorage.getItem("k");`,
  ),
  T("t-inline-snapshot", 'test("t", () => { expect(m.f(1)).toMatchInlineSnapshot(`2`); });'),
  T(
    "t-jest-alias",
    'test("t", () => { const g = vi.fn(() => 1); g(); expect(g).toBeCalledTimes(1); expect(g).lastCalledWith(); expect(g).toReturnWith(1); expect(() => { throw new Error("abc"); }).toThrowError("b"); });',
  ),
  T(
    "t-fixture-file",
    `import { readFileSync } from "node:fs";\ntest("t", () => { expect(m.f(Number(readFileSync(new URL("./n.txt", import.meta.url), "utf8")))).toBe(4); });`,
    undefined,
    { testFiles: { "n.txt": "2" } },
  ),
  T(
    "t-fixture-json",
    `import rows from "./rows.json";\ntest("t", () => { expect(m.f(rows[0])).toBe(4); });`,
    undefined,
    { testFiles: { "rows.json": "[2]" } },
  ),
  T(
    "t-chai-style",
    `test("t", () => { expect([m.f(1)]).to.deep.equal([2]); assert.closeTo(m.f(1), 2, 0.1); });`,
  ),
  T(
    "t-node-assert",
    `import nodeAssert from "node:assert";\ntest("t", async () => { nodeAssert.deepStrictEqual([m.f(1), new Set([1]), new Date(0)], [2, new Set([1]), new Date(0)]); nodeAssert.throws(() => { throw new RangeError(); }, RangeError); nodeAssert.throws(() => { throw new Error(); }, Error); await nodeAssert.rejects(Promise.reject(new Error("a")), /a/); });`,
  ),
  T(
    "t-source-text",
    `test("t", () => { expect(m.f.toString()).not.toMatch(/\\b(for|while|loop|call)\\b/); expect(m.f([1])).toBe(1); });`,
    "export const f = (xs: number[]) => xs.reduce((a, b) => a + b, 0);",
  ),
  T(
    "t-exported-name",
    `test("t", () => { expect([m.f.name, m.f.length, m.Dog.name]).toEqual(["f", 1, "Dog"]); });`,
    "export const f = (n: number) => n;\nexport class Dog {}",
  ),
  T("t-globals", `test("t", () => { expect(m.f(1)).toBe(2); });`, undefined, { bare: true }),
  T(
    "t-any-function",
    `test("t", () => { const on = vi.fn(); m.f(on); expect(on).toHaveBeenCalledWith("tick", expect.any(Function)); });`,
    `export const f = (on: (e: string, h: () => void) => void) => on("tick", () => {});`,
  ),
  T(
    "t-any-others",
    `test("t", () => { expect([new Date(), new Error("x"), /a/, Symbol(), {}, 1n, "s", m.f(1), []]).toEqual([expect.any(Date), expect.any(Error), expect.any(RegExp), expect.any(Symbol), expect.any(Object), expect.any(BigInt), expect.any(String), expect.any(Number), expect.any(Array)]); });`,
  ),
  T("t-instanceof-function", `test("t", () => { expect(m.f).toBeInstanceOf(Function); });`),
  T(
    "wrong-const-swap",
    `test("t", () => { m.add(1); m.clear(); expect(m.size()).toBe(0); });`,
    `const items: number[] = [];\nexport const add = (n: number) => { items.push(n); };\nexport const clear = () => { items = []; };\nexport const size = () => items.length;`,
  ),
  T(
    "wrong-type-in-test",
    `type Is<T extends true> = T;\ntest("t", () => { type _ = Is<ReturnType<typeof m.f> extends number ? true : false>;\n// @ts-expect-error\nm.f("x"); });`,
    "export const f = (n: unknown) => String(n);",
  ),
  T("t-stored-snapshot", 'test("t", () => { expect({ a: [m.f(1), "`"] }).toMatchSnapshot(); });', undefined, {
    testFiles: { "__snapshots__/a.test.ts.snap": SNAPSHOT },
  }),
  T(
    "wrong-stored-snapshot",
    'test("t", () => { expect({ a: [m.f(2), "`"] }).toMatchSnapshot(); });',
    undefined,
    { testFiles: { "__snapshots__/a.test.ts.snap": SNAPSHOT } },
  ),
  T(
    "t-error-snapshot",
    'test("t", () => { expect(() => { throw new RangeError("no"); }).toThrowErrorMatchingInlineSnapshot(`[RangeError: no]`); });',
  ),
  T(
    "wrong-poll",
    `test("t", async () => { await expect.poll(() => m.f(1), { timeout: 60 }).not.toBe(2); });`,
  ),
  T(
    "t-automock",
    `import { k } from "../src/b";\nvi.mock("../src/b");\ntest("t", () => { vi.mocked(k).mockReturnValue(9); expect(m.f()).toBe(9); });`,
    `import { k } from "./b";\nexport const f = () => k();`,
    { files: { "b.ts": "export const k = () => 1;" } },
  ),
  T(
    "t-mock-in-part",
    `const n = vi.hoisted(() => 7);\nvi.mock("node:fs", async (real) => ({ ...(await real<object>()), readFileSync: () => n }));\ntest("t", () => { expect(m.f()).toEqual([7, false]); });`,
    `import { existsSync, readFileSync } from "node:fs";\nexport const f = () => [readFileSync("a"), existsSync("a")];`,
  ),
  T(
    "t-fake-async",
    `test("t", async () => { vi.useFakeTimers().setSystemTime(0); const p = m.f(); await vi.advanceTimersByTimeAsync(9000); expect(await p).toBe(9000); vi.useRealTimers(); expect(await new Promise((r) => setTimeout(r, 1, 1))).toBe(1); });`,
    "export const f = async () => { await new Promise((r) => setTimeout(r, 9000)); return Date.now(); };",
  ),
  T(
    "t-fixture-path",
    `test("t", () => { expect(m.f(new URL("./in.txt", import.meta.url))).toBe("2"); });`,
    `import fs from "node:fs";\nexport const f = (url: URL) => fs.readFileSync(url, "utf8");`,
    { testFiles: { "in.txt": "2" } },
  ),
  T(
    "wrong-hook-timeout",
    `describe("t", () => { beforeEach(() => m.f(), 20); test("a", () => {}); });`,
    "export const f = () => new Promise<void>((r) => setTimeout(r, 300));",
  ),
  P("wrong-rejects-on-loading", `Promise.reject(new Error("lost"));\nexport const f = () => 1;`, "1"),
  P("wrong-function-twice", `export function f() { return 2; }\nexport function f() { return 1; }`, "1"),
  P(
    "live-binding",
    `import { n, up } from "./b";\nexport const f = () => { up(); return { n }; };`,
    "{ n: 1 }",
    { files: { "b.ts": "export let n = 0;\nexport const up = () => { n++; };" } },
  ),
  P(
    "emitter-inherit",
    `import { EventEmitter } from "node:events";\nfunction B(this: any) { (EventEmitter as any).call(this); }\nB.prototype = Object.create(EventEmitter.prototype);\nB.prototype.constructor = B;\nexport const f = () => new (B as any)().constructor.name;`,
    `"B"`,
  ),
  P(
    "own-iterator",
    `export function f() { const a: any = [1]; a[Symbol.iterator] = function* () { yield 2; }; return [...a]; }`,
    "[2]",
  ),
  P(
    "response",
    `export const f = async () => { const r = new Response(JSON.stringify({ a: 1 }), { headers: new Headers({ b: "c" }) }); return [await r.json(), r.headers.get("b"), new Request("https://a.example/").method, await new Blob(["d"]).text()]; };`,
    `[{ a: 1 }, "c", "GET", "d"]`,
  ),
];
