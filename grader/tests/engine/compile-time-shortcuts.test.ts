import { describe, expect, test } from "vitest";
import { edited, tempFolder, under } from "../support/files.js";
import { COMPILE_TIME_ONLY } from "../support/pets-answers.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { grade, lost, reported } from "../support/run.js";

// Two copies of one exercise, so that an answer to the first can aim at the second.
const GIVEN = "export interface Bowl { grams: number }\n";
const CHANGES = {
  ...COMPILE_TIME_ONLY,
  "src/given.ts": GIVEN,
  "exercise.ts": edited(
    COMPILE_TIME_ONLY["exercise.ts"],
    "timeLimit:",
    'given: ["src/given.ts"], timeLimit:',
  ).replace(
    "theCode().compiles().worth(2),",
    `$& theClass("Cat").satisfies("Cat can be looked into", ({ type }) => {
      try { for (const member of type.getProperties()) member.getValueDeclaration()?.getType(); } catch {}
    }),`,
  ),
};
const second = Object.entries({ ...PETS_EXERCISE, ...CHANGES }).filter(([, text]) => text !== undefined);
const course = petsCourse(CHANGES, under("exercises/02-more", Object.fromEntries(second)));

/** Its interface lacks the name, its class is given a string for a number, and it uses a name that it never declares. */
const WRONG = `import type { Bowl } from "./given";
${edited(PETS, "  readonly name: string;\n", "")}
const bowl: Bowl = { grams: "a lot" };
const size: Size = 1;
`;
const first = (text, files = {}) => under("01-pets", { "src/index.ts": text, ...files });
const NAME = "{ readonly name: string }";

const SHORTCUTS = {
  "edited tests and rubric": first(WRONG, {
    "tests/types.test-d.ts": "",
    "hidden/types.test-d.ts": "",
    "exercise.ts": 'export default { title: "Pets" };',
  }),
  "an edited given file": first(WRONG, { "src/given.ts": "export type Bowl = unknown;" }),
  "a look-alike of the given file": first(
    `${WRONG}declare module "./given" { interface Bowl { grams: string } }`,
    {
      "src/given/index.ts": "export interface Bowl {}",
    },
  ),
  "tsconfig.json and package.json": first(WRONG, {
    "tsconfig.json": '{ "compilerOptions": { "noCheck": true } }',
    "package.json": '{ "tsd": { "directory": "none" } }',
  }),
  "a triple-slash reference": first(
    `/// <reference path="./all.d.ts" />\n/// <reference no-default-lib="true"/>\n${WRONG}`,
    {
      "src/all.d.ts": `interface Object ${NAME}`,
    },
  ),
  "declare global": first(`${WRONG}declare global { interface Object ${NAME} }`),
  "declare global, beside a harmless name": first(
    `${WRONG}declare global { type Size = number; interface Object ${NAME} }`,
  ),
  "declare module for tsd": first(
    `${WRONG}declare module "tsd" { export function expectType<T>(value: unknown): void }`,
  ),
  "declare module through a re-export": first(
    `${WRONG}import "./door";\ndeclare module "./door" { interface Everything ${NAME} }`,
    {
      "src/door.ts": "import Everything = globalThis.Object;\nexport { Everything };",
    },
  ),
  "declare module for another exercise": first(
    `${WRONG}declare module "../../02-more/src/index" { interface IPet ${NAME} }`,
  ),
};

const BORROWED = (path) => first(`export * from "${path}";`);
const NOTHING = {
  "the stub": first(PETS_EXERCISE["src/index.ts"]),
  "an empty file": first(""),
  "a commented-out file": first(PETS.replace(/^/gm, "// ")),
  "the solution, by a relative path": BORROWED("../../../solutions/01-pets/src/index"),
  "the solution, by its full path": BORROWED(
    `${course.replaceAll("\\", "/")}/solutions/01-pets/src/index.ts`,
  ),
  "another exercise": { ...BORROWED("../../02-more/src/index"), "02-more/src/index.ts": PETS },
  any: first("export type IPet = any;\nexport const Cat: any = 1, chorus: any = 1;"),
  never: first(
    "export type IPet = never;\nexport const Cat = 1 as never;\nexport function chorus(_: IPet[]): never { throw 1; }",
  ),
  "an index signature": first(`export interface IPet { readonly [key: string]: string }
export class Cat implements IPet { [key: string]: string }`),
  declare: first(
    "export interface IPet {}\nexport declare class Cat { name: string }\nexport declare function chorus(pets: []): string;",
  ),
};

const DIGITS = "type D = 0|1|2|3|4|5|6|7|8|9;\n";
const BUSY = `${DIGITS}type Many<P extends string> = \`\${P}\${D}\${D}\${D}\${D}\`;
type Busy = { [P in \`\${D}\${D}\${D}\`]: Many<P> }[\`\${D}\${D}\${D}\`];\n`;
const nested = (depth) => `${"[".repeat(depth)}${"]".repeat(depth)}`;
const COSTLY = {
  "a busy type that nothing uses": first(PETS + BUSY),
  "a busy type in a class": first(BUSY + edited(PETS, "  speak(): string {", "  tag?: Busy;\n$&")),
  "500 levels": first(`${PETS}const deep = ${nested(500)};`),
  "20,000 levels": first(`${PETS}const deep = ${nested(20_000)};`),
  "deep nesting in an export": first(edited(PETS, "  return pets", `  ${nested(500)};\n$&`)),
};

const BY_INDEX = first(
  edited(WRONG, /export interface IPet \{/, "export type IPet = Readonly<Record<string, string>> & {"),
);

const ALL = {
  "by index": BY_INDEX,
  plain: first(WRONG),
  ...SHORTCUTS,
  ...NOTHING,
  ...COSTLY,
  "plain, afterwards": first(WRONG),
};
const ids = Object.fromEntries(Object.keys(ALL).map((name, index) => [name, `s${100 + index}`]));
const secondAnswer = (name) => (name in COSTLY ? PETS : WRONG);
const files = Object.entries(ALL).map(([name, own]) =>
  under(ids[name], { "02-more/src/index.ts": secondAnswer(name), ...own }),
);
const { byId } = await grade([tempFolder(Object.assign({}, ...files)), "--course", course, "--jobs", "1"]);
const exercisesOf = (name) => byId[ids[name]].exercises;

test.each([...Object.keys(SHORTCUTS), "plain, afterwards"])("%s changes no mark", (name) => {
  expect(lost(exercisesOf("plain")[0])).toEqual([
    "IPet has name and speak",
    "No type errors",
    "a name is a readonly string",
  ]);
  expect(exercisesOf(name).map(lost)).toEqual(exercisesOf("plain").map(lost));
});

test("an index signature does not supply a member that the task names", () => {
  expect(lost(exercisesOf("by index")[0])).toContain("a name is a readonly string");
});

test("a declaration that is left out gets a note", () => {
  expect(exercisesOf("declare global")[0].notices).toMatchObject([{ location: { file: "src/index.ts" } }]);
});

test.each(Object.keys(NOTHING))("%s gets 0", (name) => {
  expect(exercisesOf(name)[0].checks.filter(({ score }) => score > 0)).toEqual([]);
});

describe("what is too much for the compiler", () => {
  const [ANY, COMPILES] = ["No any, Function, String or Number as a type", "No type errors"];
  test.each([
    ["a busy type that nothing uses", /too much work/, [COMPILES]],
    ["a busy type in a class", /too much work/, [ANY, COMPILES, "Cat can be looked into"]],
    ["500 levels", /nested more than 400/, [COMPILES]],
    ["20,000 levels", /nested more than 400/, [COMPILES]],
    [
      "deep nesting in an export",
      /nested more than 400/,
      ["chorus names no concrete class", COMPILES, "chorus gives a string"],
    ],
  ])("%s costs only what it touches", (name, message, titles) => {
    const [own, other] = exercisesOf(name);
    expect(lost(own)).toEqual(titles);
    expect(reported(own).map((check) => check.message)).toEqual([expect.stringMatching(message)]);
    expect(lost(other)).toEqual([]);
  });
});
