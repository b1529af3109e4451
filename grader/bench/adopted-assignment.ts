import ts from "typescript";
import { seededRandom } from "../src/testing.js";

// A made-up Jest assignment as a teacher might have it, and a class's answers to it.

export const LANGUAGES = ["TypeScript", "JavaScript"] as const;
export type Language = (typeof LANGUAGES)[number];
type Files = Map<string, string>;

const SOLUTION: Record<string, string> = {
  "src/prices.ts": `const PRICES: Record<string, number> = { apple: 40, bread: 150, milk: 90 };
function priceOf(item: string): number {
  if (!(item in PRICES)) throw new Error("Unknown item: " + item);
  return PRICES[item];
}
function formatPrice(pence: number): string {
  return "$" + (pence / 100).toFixed(2);
}
export { priceOf, formatPrice };
`,
  "src/basket.ts": `import { priceOf } from "./prices";
class Basket {
  counts = new Map<string, number>();
  add(item: string, count = 1) { priceOf(item); this.counts.set(item, (this.counts.get(item) ?? 0) + count); }
  remove(item: string) { return this.counts.delete(item); }
  items() { return [...this.counts.keys()].sort(); }
  total() { return [...this.counts].reduce((sum, [item, count]) => sum + priceOf(item) * count, 0); }
  async pay(charge: (pence: number) => Promise<void>) { await charge(this.total()); this.counts.clear(); }
  remind(callback: (items: string[]) => void) { setTimeout(() => callback(this.items()), 60000); }
}
export { Basket };
`,
};

const STARTER: Record<string, string> = {
  "src/prices.ts":
    "function priceOf(item: string) {}\nfunction formatPrice(pence: number) {}\nexport { priceOf, formatPrice };\n",
  "src/basket.ts": "class Basket {}\nexport { Basket };\n",
};

const TESTS: Record<string, string> = {
  "__tests__/prices.test.ts": `import { priceOf, formatPrice } from "../src/prices";
describe("priceOf", () => {
  test.each([["apple", 40], ["bread", 150], ["milk", 90]])("knows %s", (item, price) => expect(priceOf(item)).toBe(price));
  test("refuses an unknown item", () => expect(() => priceOf("cake")).toThrow("Unknown item"));
});
describe("formatPrice", () => {
  test.each([[0, "$0.00"], [5, "$0.05"], [150, "$1.50"]])("writes %i", (pence, text) => expect(formatPrice(pence)).toBe(text));
});
`,
  "__tests__/basket.test.ts": `import { Basket } from "../src/basket";
describe("Basket", () => {
  let basket: Basket;
  beforeEach(() => { basket = new Basket(); basket.add("milk"); basket.add("apple", 2); });
  test("lists its items in order", () => expect(basket.items()).toEqual(["apple", "milk"]));
  test("adds up", () => expect(basket.total()).toBe(170));
  test("adds to an item", () => { basket.add("milk"); expect(basket.total()).toBe(260); });
  test("removes an item", () => { basket.remove("milk"); expect(basket.items()).toEqual(["apple"]); });
  test("refuses what has no price", () => expect(() => basket.add("cake")).toThrow("cake"));
  test("charges the total", async () => { const charge = jest.fn(); await basket.pay(charge); expect(charge).toHaveBeenCalledWith(170); });
  test("keeps its items if paying fails", async () => {
    await expect(basket.pay(jest.fn().mockRejectedValue(new Error("no")))).rejects.toThrow("no");
    expect(basket.items()).toHaveLength(2);
  });
  test("reminds after a minute", () => {
    jest.useFakeTimers();
    const callback = jest.fn();
    basket.remind(callback);
    jest.advanceTimersByTime(60000);
    jest.useRealTimers();
    expect(callback).toHaveBeenCalledTimes(1);
  });
});
`,
};

const SLIPS: [from: string, to: string][] = [
  [".toFixed(2)", ""],
  [".sort()", ""],
  [" * count", ""],
  [
    "await charge(this.total()); this.counts.clear();",
    "const total = this.total(); this.counts.clear(); await charge(total);",
  ],
  ["60000", "600000"],
];

const MANIFEST = { name: "basket", scripts: { test: "jest" }, devDependencies: { jest: "^29" } };
const TSCONFIG = {
  compilerOptions: { target: "es2022", module: "commonjs", strict: true, esModuleInterop: true },
};

/** TypeScript goes through ts-jest. JavaScript is CommonJS, which Jest runs with no setting up. */
function project(language: Language, source: Record<string, string>): Files {
  const code = Object.entries({ ...TESTS, ...source });
  if (language === "JavaScript")
    return new Map([["package.json", JSON.stringify(MANIFEST)], ...code.map(asCommonJs)]);
  return new Map([
    ["package.json", JSON.stringify({ ...MANIFEST, jest: { preset: "ts-jest" } })],
    ["tsconfig.json", JSON.stringify(TSCONFIG)],
    ...code,
  ]);
}

function asCommonJs([path, text]: [string, string]): [string, string] {
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  const code = ts
    .transpile(text, options)
    .replace(/^import (.*) from (".*");/gm, "const $1 = require($2);")
    .replace(/^export (?=\{)/m, "module.exports = ");
  return [path.replace(/\.ts$/, ".js"), code];
}

export const starterFiles = (language: Language): Files => project(language, STARTER);
export const solutionFiles = (language: Language): Files => project(language, SOLUTION);

/** A copy of the starter. About half have one slip, and no two have the same text. */
export function studentFiles(language: Language, student: number): Files {
  const random = seededRandom(`student ${student}`);
  const [from, to] = random.integer(1, 2) === 1 ? random.pick(SLIPS) : ["", ""];
  const own = Object.entries(SOLUTION).map(([path, text]) => [
    path,
    `${text.replace(from, to)}const student = ${student};\n`,
  ]);
  return project(language, Object.fromEntries(own));
}
