import { tempFolder, under } from "./files.js";

const GIVEN = `export class Till {
  price(age: number, onAsked = () => {}): number {
    onAsked();
    if (age < 0) throw new RangeError("age");
    return age < 12 ? 5 : 10;
  }
}
export const double = (count: number) => count * 2;
`;

export const HEAD = `import { afterAll, assert, describe, expect, test, vi } from "vitest";
import { double, Till } from "./till";
const till = new Till();
`;
export const CHILD = 'test("child", () => { expect(till.price(11)).toBe(5); });\n';
export const TWELVE = 'test("twelve", () => { expect(till.price(12)).toBe(10); });\n';
export const INDEX = "export const ready = true;\n";

export const TILL_EXERCISE = {
  "README.md": "# Till\n",
  "src/index.ts": "export {};\n",
  "src/till.ts": GIVEN,
  "exercise.ts": `import { defineExercise, theFault, theHiddenFault, theOwnTests } from "typegrade";
export default defineExercise({
  title: "Till",
  given: ["src/till.ts"],
  timeLimit: 0.5,
  behaviour: [theOwnTests("own"), theFault("price").hint("Try a child."), theHiddenFault("boundary")],
});
`,
  "tests/faults.ts": `import { defineFaults } from "typegrade";
export default defineFaults({
  price: { about: "A child pays 6.", edits: [{ replace: "? 5", with: "? 6" }] },
});
`,
  "hidden/faults.ts": `import { defineFaults } from "typegrade";
export default defineFaults({
  boundary: {
    about: "Twelve counts as a child.",
    edits: [
      { replace: "age < 12", with: "age <= 12" },
      { replace: "    onAsked();", with: "\\n   void 0; onAsked();" },
      { replace: "count * 2", with: "2 * count" },
    ],
  },
});
`,
};

/** A course whose one exercise, 01-till, marks the student's tests. `undefined` removes a file. */
export function tillCourse(changes = {}, otherFiles = {}) {
  const exercise = Object.entries({ ...TILL_EXERCISE, ...changes }).filter(([, text]) => text !== undefined);
  return tempFolder({
    ...under("exercises/01-till", Object.fromEntries(exercise)),
    ...under("solutions/01-till/src", { "index.ts": INDEX, "till.test.ts": HEAD + CHILD + TWELVE }),
    ...otherFiles,
  });
}
