import { expect, test } from "vitest";
import { runnableAsItIs } from "../../src/engine/behaviour/workarounds.js";

test.each([
  ["a.prototype.constructor=a", "__typegrade.openConstructor(a.prototype).constructor=a"],
  ["a.\nprototype.\nconstructor=a", "__typegrade.openConstructor(a.\nprototype).constructor=a"],
  ["a().\nprototype.constructor=a", "a().\nprototype.constructor=a"],
  ["this.#a.constructor=a", "this.#a.constructor=a"],
  ["a.constructor===b", "a.constructor===b"],
])("in a bundle, %j becomes %j", (code, runnable) => {
  expect(runnableAsItIs(code)).toBe(runnable);
});
