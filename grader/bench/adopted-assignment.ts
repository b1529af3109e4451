import { seededRandom } from "../src/testing.js";

// A made-up Jest assignment in plain JavaScript, as a teacher might have it, and a class's answers to it.

type Files = Map<string, string>;

const SOLUTION: Record<string, string> = {
  "src/prices.js": `const PRICES = { apple: 40, bread: 150, milk: 90 };
function priceOf(item) {
  if (!(item in PRICES)) throw new Error("Unknown item: " + item);
  return PRICES[item];
}
function formatPrice(pence) {
  return "$" + (pence / 100).toFixed(2);
}
module.exports = { priceOf, formatPrice };
`,
  "src/basket.js": `const { priceOf } = require("./prices");
class Basket {
  constructor() { this.counts = new Map(); }
  add(item, count = 1) { priceOf(item); this.counts.set(item, (this.counts.get(item) ?? 0) + count); }
  remove(item) { return this.counts.delete(item); }
  items() { return [...this.counts.keys()].sort(); }
  total() { return [...this.counts].reduce((sum, [item, count]) => sum + priceOf(item) * count, 0); }
  async pay(charge) { await charge(this.total()); this.counts.clear(); }
  remind(callback) { setTimeout(() => callback(this.items()), 60000); }
}
module.exports = { Basket };
`,
};

const STARTER: Record<string, string> = {
  "src/prices.js":
    "function priceOf(item) {}\nfunction formatPrice(pence) {}\nmodule.exports = { priceOf, formatPrice };\n",
  "src/basket.js": "class Basket {}\nmodule.exports = { Basket };\n",
};

const GIVEN: Record<string, string> = {
  "package.json": JSON.stringify({
    name: "basket",
    scripts: { test: "jest" },
    devDependencies: { jest: "^29" },
  }),
  "__tests__/prices.test.js": `const { priceOf, formatPrice } = require("../src/prices");
describe("priceOf", () => {
  test.each([["apple", 40], ["bread", 150], ["milk", 90]])("knows %s", (item, price) => expect(priceOf(item)).toBe(price));
  test("refuses an unknown item", () => expect(() => priceOf("cake")).toThrow("Unknown item"));
});
describe("formatPrice", () => {
  test.each([[0, "$0.00"], [5, "$0.05"], [150, "$1.50"]])("writes %i", (pence, text) => expect(formatPrice(pence)).toBe(text));
});
`,
  "__tests__/basket.test.js": `const { Basket } = require("../src/basket");
describe("Basket", () => {
  let basket;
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

export const starterFiles: Files = new Map(Object.entries({ ...GIVEN, ...STARTER }));
export const solutionFiles: Files = new Map(Object.entries({ ...GIVEN, ...SOLUTION }));

/** A copy of the starter. About half have one slip, and no two have the same text. */
export function studentFiles(student: number): Files {
  const random = seededRandom(`student ${student}`);
  const [from, to] = random.integer(1, 2) === 1 ? random.pick(SLIPS) : ["", ""];
  const own = Object.entries(SOLUTION).map(
    ([path, text]) => [path, `${text.replace(from, to)}const student = ${student};\n`] as const,
  );
  return new Map([...Object.entries(GIVEN), ...own]);
}
