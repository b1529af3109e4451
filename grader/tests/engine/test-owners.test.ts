import { expect, test } from "vitest";
import { ownerOf } from "../../src/engine/behaviour/test-owners.js";

const TITLES = [
  "sum > of two",
  "of two",
  "product",
  "1 + 1",
  "1 - 1",
  "doubles %i",
  "doubles 0",
  "$a and $b.c",
];
const exercise = { checks: TITLES.map((title) => ({ title, layer: "behaviour", hidden: false })) };

test.each([
  [["sum", "of two"], "sum > of two"],
  [["product", "of two"], "of two"],
  [["product", "of three"], "product"],
  [["1 - 1"], "1 - 1"],
  [["doubles 7"], "doubles %i"],
  [["doubles 0"], "doubles 0"],
  [["1 and 2"], "$a and $b.c"],
  [["halves 7"], undefined],
])("%j belongs to %s", (titles, owner) => {
  expect(ownerOf(exercise, "tests/a.test.ts", titles)?.check.title).toBe(owner);
});
