// A made-up assignment for Jest, in CommonJS, with one of everything that adopt has to sort.

const RECEIPT_TESTS = `const fs = require("fs");
const path = require("path");
const { receipt } = require("../src/print/receipt");

test("the receipt has a line for each item", () => {
  const expected = fs.readFileSync(path.join(__dirname, "fixtures", "receipt.txt"), "utf8");
  expect(receipt(["tea", "jam"])).toBe(expected);
});
`;

const CART_TESTS = `const cart = require("./cart");

describe("the cart", () => {
  test("has a total", () => expect(typeof cart.total).toBe("function"));
  test.each([[["tea"], 3], [["tea", "jam"], 7]])("costs what %j cost", (items, sum) => {
    expect(cart.total(items)).toBe(sum);
  });
  xtest("counts its items", () => expect(cart.count(["tea", "tea"])).toBe(2));
  test("gives a discount", () => {
    expect(cart.total(["tea", "tea", "tea"])).toBe(8);
  });
});
`;

/** If adopt ran one of the project's scripts or settings, it would leave this file. */
const LEAVES_A_TRACE = 'require("fs").writeFileSync(require("path").join(__dirname, "ran.txt"), "");\n';

export const STARTER = {
  "package.json": JSON.stringify({
    name: "shop",
    scripts: { test: "jest", prepare: "node build.js" },
    dependencies: { shout: "1.0.0", twice: "1.0.0", absent: "1.0.0" },
    devDependencies: { jest: "29.7.0" },
  }),
  "jest.config.js": `${LEAVES_A_TRACE}module.exports = { testEnvironment: "node" };\n`,
  "build.js": LEAVES_A_TRACE,
  "index.html": "<!doctype html><title>The shop</title>\n",
  "README.md": "# The shop\n\nWrite the cart and the receipt.\n",
  "src/cart.js": "function total(items) {}\nfunction count(items) {}\nmodule.exports = { total, count };\n",
  "src/prices.js": "module.exports = { tea: 3, jam: 4 };\n",
  "src/print/receipt.js": "exports.receipt = () => {};\n",
  "src/cart.test.js": CART_TESTS,
  "test/receipt.js": RECEIPT_TESTS,
  "test/fixtures/receipt.txt": "TEA\nJAM\n",
  "test/till.js": `const { receipt } = require("../src/print/receipt");
const { execSync } = require("child_process");
test("the till prints", () => expect(String(execSync("node till.js"))).toBe(receipt([])));
`,
};

export const ANSWER = {
  "src/cart.js": `const prices = require("./prices");
const total = (items) => items.reduce((sum, item) => sum + prices[item], 0);
module.exports = { total, count: (items) => items.length };
`,
  "src/print/receipt.js": `const shout = require("shout");
exports.receipt = (items) => items.map((item) => shout(item) + "\\n").join("");
`,
};

export const SOLUTION = {
  ...ANSWER,
  "test/empty.js": `const { total } = require("../src/cart");
const receipt = require("fs").readFileSync(__dirname + "/fixtures/receipt.txt", "utf8");
test("an empty cart is free", () => expect([total([]), receipt.slice(0, 3)]).toEqual([0, "TEA"]));
`,
  "node_modules/shout/index.js": "module.exports = (text) => text.toUpperCase();\n",
  "node_modules/twice/index.js": "module.exports = (text) => text + text;\n",
};
