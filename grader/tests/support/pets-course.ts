import { tempFolder, under } from "./files.js";

// A small course of its own shows that the grader knows no exercise by name, and keeps tests quick.

export const PETS = `export interface IPet {
  readonly name: string;
  speak(): string;
}

export class Cat implements IPet {
  constructor(readonly name: string) {}
  speak(): string {
    return \`\${this.name} says meow\`;
  }
}

export function chorus(pets: readonly IPet[]): string {
  return pets.map((pet) => pet.speak()).join(", ");
}
`;

export const PETS_EXERCISE = {
  "README.md": "# Pets\n",
  "src/index.ts": "export interface IPet {}\nexport class Cat {}\nexport function chorus() {}\n",
  "exercise.ts": `import { defineExercise, theClass, theCode, theFunction, theHiddenTests, theInterface, theTests } from "typegrade";
export default defineExercise({
  title: "Pets",
  timeLimit: 0.5,
  structure: [
    theInterface("IPet").has("name", "speak").worth(8).hint("What can every pet do?", "List them."),
    theClass("Cat").implements("IPet").worth(7),
    theFunction("chorus").neverNames("Cat").worth(4),
    theCode().avoidsAny().worth(2),
    theCode().avoidsSuppressions().worth(2),
    theCode().compiles().worth(2),
  ],
  types: [theTests("a name is a readonly string").worth(15), theHiddenTests("chorus gives a string").worth(10)],
  behaviour: [
    theTests("a cat speaks").worth(15).hint("Cats meow."),
    theTests("a chorus of none is silent").worth(10),
    theHiddenTests("other cats").worth(15),
    theHiddenTests("other choruses").worth(10),
  ],
});
`,
  "tests/types.test-d.ts": `import { expectError, expectType } from "tsd";
import type { IPet } from "../src/index";
declare const pet: IPet;
// check: a name is a readonly string
expectType<string>(pet.name);
expectError((pet.name = "Rex"));
`,
  "hidden/types.test-d.ts": `import { expectAssignable } from "tsd";
import { chorus } from "../src/index";
// check: chorus gives a string
expectAssignable<string>(chorus([]));
`,
  "tests/behaviour.test.ts": `import { expect, test } from "vitest";
import { Cat, chorus } from "../src/index";
test("a cat speaks", () => {
  expect(new Cat("Tom").speak()).toBe("Tom says meow");
});
test("a chorus of none is silent", () => {
  expect(chorus([])).toBe("");
});
`,
  "hidden/behaviour.test.ts": `import { seededRandom } from "typegrade/testing";
import { expect, test } from "vitest";
import { Cat, chorus } from "../src/index";
test("other cats", () => {
  const name = seededRandom("cats").word();
  expect(new Cat(name).speak()).toBe(name + " says meow");
});
test("other choruses", () => {
  expect(chorus(["a", "b"].map((name) => ({ name, speak: () => name })))).toBe("a, b");
});
`,
};

/** The course's folder. `changes` replace files of the exercise, and `undefined` removes one. */
export function petsCourse(changes = {}, otherFiles = {}) {
  const exercise = Object.entries({ ...PETS_EXERCISE, ...changes }).filter(([, text]) => text !== undefined);
  return tempFolder({
    ...under("exercises/01-pets", Object.fromEntries(exercise)),
    "solutions/01-pets/src/index.ts": PETS,
    ...otherFiles,
  });
}
