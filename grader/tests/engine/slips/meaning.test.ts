import { expect, test } from "vitest";
import { gradePets, structureOnly } from "../../support/pets-answers.js";
import { mendedCheck, withMend } from "./support.js";

// Slips that parse. Each answer is a few lines whose `run` gives true once the slip is mended.

const RUNS = {
  ...structureOnly([]),
  "exercise.ts": `import { defineExercise, theCode, theFunction, theTests } from "typegrade";
export default defineExercise({
  title: "Runs",
  timeLimit: 0.5,
  structure: [theFunction("run").neverNames("Cat"), theCode().compiles()],
  behaviour: [theTests("it gives true")],
});`,
  "src/index.ts": "export function run() {}\n",
  "tests/behaviour.test.ts": `import { expect, test } from "vitest";
import { run } from "../src/index";
test("it gives true", async () => expect(await run()).toBe(true));`,
};

const LATER = "const later = async (n: number) => { await 0; return n; };";
const THROWS =
  "const throws = (f: () => unknown) => { try { f(); return false; } catch (e) { return e instanceof Error; } };";

/** The code, with what was written and what is meant in ⟨written|meant⟩. */
const CHECKER_FINDS = [
  "const a = [1]; return ⟨len(a)|a.length⟩ === 1;",
  "const a = [1]; return a.⟨size()|length⟩ === 1;",
  "const a = new Set([1]); return a.⟨contains|has⟩(1);",
  'const a = "x"; return a⟨.equals("x")| === "x"⟩;',
  "const a = new Map([[1, 2]]); return a⟨[1]|.get(1)⟩ === 2;",
  "const a = new Map([[1, 2]]); return ⟨a.values()|[...a.values()]⟩.includes(2);",
  "return ⟨sqrt|Math.sqrt⟩(4) === 2;",
  "return Math.max(⟨|...⟩[1, 2]) === 2;",
  "⟨const|let⟩ a = 1; a += 1; return a === 2;",
  "⟨|let ⟩a = 1; return a === 1;",
  "return ⟨math.pi|Math.PI⟩ > 3;",
  "let a = [1]; ⟨a = |⟩a.push(2); return a.length === 2;",
  "const a: ⟨[number]|number[]⟩ = []; return a.length === 0;",
  'const a: boolean = ⟨"true"|true⟩; return a;',
  "const a: { colour?: number } = { ⟨color|colour⟩: 1 }; return a.colour === 1;",
  "async function* f() { yield true; } for⟨| await⟩ (const a of f()) return a;",
  "const total = 2; return ⟨totl|total⟩ === 2;",
  'const a: unknown = 1; return typeof a === ⟨"int"|"number"⟩;',
  "class A {} return ⟨|new ⟩A() instanceof A;",
  "class A { a: number[]⟨| = []⟩; } return new A().a.length === 0;",
  "class A { static n = 1; f() { return ⟨this|A⟩.n; } } return new A().f() === 1;",
  "class A { n = 1; f(⟨self|⟩) { return ⟨self|this⟩.n; } } return new A().f() === 1;",
  "class A { constructor(readonly n: number) {} } class B extends A { constructor(n: number) {⟨| super(n); ⟩} } return new B(1).n === 1;",
  "function⟨|*⟩ f() { yield 1; } return [...f()].length === 1;",
  `${LATER} return ⟨|await ⟩later(1) + 1 === 2;`,
  'const a = 1; return ⟨"{}!".format(a)|`${a}!`⟩ === "1!";',
  'return ⟨json.loads|JSON.parse⟩("true");',
  "const isOne = (n: number) => n === 1; return [1].some(isOne⟨()|⟩);",
  'const a = { b: 1 }; return ⟨b|"b"⟩ in a;',
  "interface A { n: number⟨ = 1|⟩; } return true;",
  "⟨|abstract ⟩class A { abstract f(): void; } return true;",
  "type A = (⟨|value: ⟩Date) => void; return true;",
  "const a: ⟨Dictionary|Record⟩<string, number> = { b: 1 }; return a.b === 1;",
  "⟨$;|⟩return true;",
  "const a = { n⟨ =| :⟩ 1 }; return a.n === 1;",
];

const ONLY_THE_TESTS_FIND = [
  "let a = 1; a ⟨=+|+=⟩ 1; return a === 2;",
  "const a = [1, 2]; return a[⟨-1|a.length - 1⟩] === 2;",
  "const a: number[] = []; return ⟨!a|a.length === 0⟩;",
  "const f = (n?: number) => n ⟨¦¦|??⟩ 5; return f(0) === 0;",
  "return [10, 9].sort(⟨|(a, b) => a - b⟩)[0] === 9;",
  "const a = [1, 2, 3]; a.splice(1⟨|, 1⟩); return a.length === 2;",
  'let a = " x"; ⟨|a = ⟩a.trim(); return a === "x";',
  'const a = 1; return ⟨"${a}"|`${a}`⟩ === String(a);',
  "let a = 0; if (a > 0)⟨; |⟩a = 1; return a === 0;",
  "let a = 0; for (let i = 0; i ⟨<=|<⟩ [1].length; i++) a++; return a === 1;",
  "let a = 2; a ⟨-|-=⟩ 1; return a === 1;",
  'return Object.entries({ a: 1 }).map((⟨key, value|[key, value]⟩) => `${key}${value}`)[0] === "a1";',
  "return [1].some((n) => { ⟨|return ⟩n > 0; });",
  "⟨[1].forEach((n) =>|for (const n of [1])⟩ { if (n) return true; }⟨);|⟩ return false;",
  `${THROWS} return throws(() => { ⟨|throw ⟩new Error("no"); });`,
  `${THROWS} return throws(() => { throw ⟨"no"|new Error("no")⟩; });`,
  "class A { n = 0; constructor(n: number) { ⟨|this.⟩n = n; } } return new A(1).n === 1;",
  "class A { n = 1; f() { return this.n; } g() { return [0].map(this.f⟨|.bind(this)⟩); } } return new A().g()[0] === 1;",
  "class A { m = 1; get n(): number { return this.⟨n|m⟩; } } return new A().n === 1;",
  "let a = 0; const f = async () => { await 0; await 0; a = 1; }; ⟨|await ⟩f(); return a === 1;",
  "let a = 0; { ⟨const|using⟩ r = { [Symbol.dispose]: () => void a++ }; } return a === 1;",
];

const answer = (code, side) =>
  `export async function run() {\n  ${code.replace(/⟨(.*?)\|(.*?)⟩/g, side).replaceAll("¦", "|")}\n}\n`;

const slips = [...CHECKER_FINDS, ...ONLY_THE_TESTS_FIND];
const WRONG_LOGIC = [
  "return 2 + 2 === 5;",
  "const a = [1, 2]; return a.length < 2;",
  "return (6 ^ 3) === 4;",
];
const results = await gradePets(
  Object.fromEntries([...slips, ...WRONG_LOGIC].map((code) => [code, answer(code, "$1")])),
  RUNS,
);

test.each(slips)("%s", (code) => {
  const { mend } = mendedCheck(results[code]);
  expect(withMend(answer(code, "$1"), mend)).toBe(answer(code, "$2"));
  expect(mend.passed).toBe(mend.tried);
});

test.each(WRONG_LOGIC)("no mend is offered for %s", (code) => {
  expect(results[code].score).toBeLessThan(results[code].maxScore);
  expect(mendedCheck(results[code])).toBeUndefined();
});
