const README = (id: string): string => `# ${id}

An interface says what an object can do. A class that \`implements\` it promises to do all of that.

## The task

In \`src/index.ts\`:

1. Give the interface \`IGreeter\` one method, \`greet\`, which takes a name (a string) and returns a string.
2. Make the class \`Greeter\` implement it. \`greet("Ada")\` returns \`"Hello, Ada!"\`.

A class without \`implements\`, an extra required member on the interface and a type error lose points.
`;

const STUB = `// TODO: list the one method that every greeter has.
export interface IGreeter {}

// TODO: say that it \`implements\` IGreeter, then write the method.
export class Greeter {}
`;

const RUBRIC = `import { defineExercise, theClass, theCode, theHiddenTests, theInterface, theTests } from "typegrade";

export default defineExercise({
  title: "A first interface",
  structure: [
    theInterface("IGreeter")
      .has("greet")
      .worth(10)
      .hint("An interface lists methods without their bodies.", "interface IPriced { getPrice(): number }"),
    theClass("Greeter")
      .implements("IGreeter")
      .worth(10)
      .hint("A class has to say which interface it keeps to.", "class Cheese implements IPriced { ... }"),
    theCode().compiles().worth(5),
  ],
  types: [theTests("greet takes a string and returns one").worth(25)],
  behaviour: [
    theTests("greets Ada").worth(20).hint("Compare your text with the task's, punctuation included."),
    theHiddenTests("greets other people").worth(30).hint("Use the name that you are given."),
  ],
});
`;

const TYPE_TESTS = `import { expectAssignable, expectError } from "tsd";
import type { IGreeter } from "../src/index";

declare const greeter: IGreeter;

// check: greet takes a string and returns one
expectAssignable<string>(greeter.greet("Ada"));
expectError(greeter.greet(42));
`;

const PUBLIC_TESTS = `import { expect, test } from "vitest";
import { Greeter } from "../src/index";

test("greets Ada", () => {
  expect(new Greeter().greet("Ada")).toBe("Hello, Ada!");
});
`;

const HIDDEN_TESTS = `import { seededRandom } from "typegrade/testing";
import { expect, test } from "vitest";
import { Greeter } from "../src/index";

test("greets other people", () => {
  const name = seededRandom("names").word();
  expect(new Greeter().greet(name)).toBe(\`Hello, \${name}!\`);
});
`;

const TSCONFIG = `{
  "extends": "../tsconfig.base.json",
  "include": ["src"]
}
`;

const REFERENCE = `export interface IGreeter {
  greet(name: string): string;
}

export class Greeter implements IGreeter {
  greet(name: string): string {
    return \`Hello, \${name}!\`;
  }
}
`;

const ALTERNATIVE = `type IGreeter = { greet: (who: string) => string };

class Greeter implements IGreeter {
  greet = (who: string) => "Hello, " + who + "!";
}

export { Greeter, type IGreeter };
`;

function mistake(about: string, [from, to]: [string, string], fails: string[]): string {
  const quoted = JSON.stringify;
  return `import { defineMistake } from "typegrade";

export default defineMistake({
  about: ${quoted(about)},
  edits: [{ replace: ${quoted(from)}, with: ${quoted(to)} }],
  fails: [${fails.map((title) => quoted(title)).join(", ")}],
});
`;
}

/** The files below `exercises/<folder>`. */
export function starterExercise(id: string): Record<string, string> {
  return {
    "README.md": README(id),
    "exercise.ts": RUBRIC,
    "tsconfig.json": TSCONFIG,
    "src/index.ts": STUB,
    "tests/behaviour.test.ts": PUBLIC_TESTS,
    "tests/types.test-d.ts": TYPE_TESTS,
    "hidden/behaviour.test.ts": HIDDEN_TESTS,
  };
}

/** The files below `solutions/<folder>`. */
export const STARTER_SOLUTION: Readonly<Record<string, string>> = {
  "src/index.ts": REFERENCE,
  "alternatives/arrow-property/src/index.ts": ALTERNATIVE,
  "mistakes/extra-member.ts": mistake(
    "The interface asks for a method that the class lacks",
    ["interface IGreeter {", "interface IGreeter { wave(): void;"],
    ["IGreeter has greet", "No type errors"],
  ),
  "mistakes/no-implements.ts": mistake(
    "Greeter fits IGreeter and never says so",
    [" implements IGreeter", ""],
    ["Greeter implements IGreeter"],
  ),
  "mistakes/loose-result.ts": mistake(
    "The interface does not promise a string",
    ["): string;", "): unknown;"],
    ["greet takes a string and returns one"],
  ),
  "mistakes/wrong-word.ts": mistake(
    "Another greeting",
    ["Hello", "Hi"],
    ["greets Ada", "greets other people"],
  ),
  "mistakes/hard-coded.ts": mistake(
    "Gives the public test's answer",
    [`\${name}`, "Ada"],
    ["greets other people"],
  ),
};
