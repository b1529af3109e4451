import { expect, test } from "vitest";
import { edited } from "../support/files.js";
import { answersOf, COMPILE_TIME_ONLY, gradePets } from "../support/pets-answers.js";
import { PETS, PETS_EXERCISE } from "../support/pets-course.js";
import { reported } from "../support/run.js";

const pets = (from, to) => edited(PETS, from, to);
const inChorus = (statement) => pets("  return pets", `  ${statement}\n  return pets`);
const inCat = (member) => pets("  speak(): string {", `  ${member}\n  speak(): string {`);
const [CAT, CHORUS] = [/export class Cat.*?\n\}\n/s, /export function chorus.*/s].map(
  (each) => each.exec(PETS)[0],
);
const SPEAK = / {2}speak\(\): string \{.*?\n {2}\}\n/s;

/** The answer, what its one report says, and the line that it points to. */
const AT_COMPILE_TIME = {
  "a missing name": [pets(CAT, ""), /There is no Cat/, 1],
  "a wrong case": [pets("class Cat", "class cat"), /you have cat\. Capital letters count/, 6],
  "a typo": [pets("function chorus", "function chorsu"), /you have chorsu\. Check the spelling/, 13],
  "a typo that is not exported": [pets("export function chorus", "function corus"), /you have corus/, 13],
  "no export": [pets("export class", "class"), /Put export in front/, 6],
  "a default export": [pets("export class", "export default class"), /without the word default/, 6],
  "another exported name": [
    `${pets("export class", "class")}export { Cat as Kitty };`,
    /under the name Kitty/,
    6,
  ],
  "a type-only export": [`${pets("export class", "class")}export type { Cat };`, /only as a type/, 16],
  "inside a namespace": [pets(CAT, `namespace Zoo {\n${CAT}}\n`), /inside the namespace Zoo/, 7],
  "inside a function": [
    pets(CAT, `function main() {\n${CAT.replace("export ", "")}}\n`),
    /inside the function main/,
    7,
  ],
  "inside a class": [
    pets(CHORUS, 'export class Program {\nstatic chorus() { return ""; } }'),
    /inside the class Program/,
    14,
  ],
  "in a file that nothing imports": [
    { "index.ts": pets(CAT, ""), "cat.ts": CAT },
    /Cat is in src\/cat\.ts/,
    1,
  ],
  "in another file, behind the stub": [
    { "index.ts": pets(CAT, "export class Cat {}\n"), "cat.ts": CAT },
    /the one in src\/cat\.ts/,
    6,
  ],
  "from a file that is not there": [
    pets(CAT, 'export { Cat } from "./kat";\n'),
    /"\.\/kat", which is not among/,
    6,
  ],
  "below the stub": [`export class Cat {}\n${PETS}`, /Cat is declared twice, at lines 1 and 7/, 7],
  "a method outside its class": [`${pets(SPEAK, "")}function speak() { return ""; }`, /outside Cat/, 13],
  "a static method": [pets(SPEAK, 'static speak() { return ""; }\n'), /speak is static/, 8],
  "a private method": [pets("  speak(): string {", "  private speak(): string {"), /Remove private/, 8],
  "an async method": [pets("  speak(): string {", "  async speak() {"), /Remove async/, 8],
  "a getter for a method": [pets("  speak(): string {", "  get speak() {"), /should be a method/, 8],
  "a parameter that is not kept": [pets("(readonly name", "(name"), /only a parameter/, 7],
  "extends for implements": [pets("implements", "extends"), /Write implements IPet/, 6],
  "a capital method": [pets("  speak(): string {", "  Speak(): string {"), /start with a small letter/, 8],
  "a colon for implements": [pets(" implements ", " : "), /no colon after a class's name/, 6],
  "a body in an interface": [
    pets("  speak(): string;", '  speak(): string { return ""; }'),
    /cannot have a body/,
    3,
  ],
  double: [inCat("weight: double = 1;"), /no double.*Write number/, 8],
  int: [inCat("lives: int = 9;"), /no int.*Write number/, 8],
  bool: [inCat("asleep: bool = true;"), /Write boolean/, 8],
  "an unknown type in the interface": [pets("name: string;", "name: char;"), /Write string/, 2],
  String: [pets("  readonly name: string;", "  readonly name: String;"), /Write string/, 2],
  "a type before a method": [inCat("public double weight() { return 1; }"), /result's type comes last/, 8],
  "a type before a signature": [
    pets("  speak(): string;", "  string speak();"),
    /result's type comes last/,
    3,
  ],
  "a type before a parameter": [inCat("feed(int grams) {}"), /parameter's type comes after/, 8],
  "a type before a variable": [inChorus("int count = 0;"), /type comes after the name/, 14],
  "public class": [pets("export class", "public class"), /export in place of public/, 6],
  "export public class": [pets("export class", "export public class"), /public is only for the members/, 6],
  "get and set": [inCat("public int Lives { get; set; }"), /no \{ get; set; \}/, 8],
  foreach: [inChorus("foreach (var pet in pets) {}"), /for \(const item of items\)/, 14],
  "Java's for": [inChorus("for (IPet pet : pets) {}"), /for \(const item of items\)/, 14],
  using: [`using System;\n${PETS}`, /needs no using/, 1],
  "Console.WriteLine": [inChorus('Console.WriteLine("hi");'), /console\.log/, 14],
  "Math.Sqrt": [inChorus("Math.Sqrt(4);"), /name for it is sqrt/, 14],
  Length: [inChorus("pets.Length;"), /name for it is length/, 14],
  ArgumentException: [inChorus('if (!pets) throw new ArgumentException("none");'), /Throw an Error/, 14],
  "instanceof on an interface": [inChorus("pets[0] instanceof IPet;"), /instanceof cannot test for IPet/, 14],
  "code pasted twice": [PETS + PETS, /pasted twice/],
  "merge markers": [
    inChorus("<<<<<<< HEAD\n1;\n=======\n2;\n>>>>>>> main".replace(/^/, "\n")),
    /merge conflict/,
    15,
  ],
  "a missing brace": [pets(/\}\n$/, ""), /still open/],
  "a code fence": [`\`\`\`ts\n${PETS}\`\`\`\n`, /not TypeScript/, 1],
  "curly quotes": [pets('", "', "“, ”"), /curly quote/, 14],
  "an error without a sentence of its own": [inChorus("delete pets;"), /^TypeScript finds a mistake/, 14],
};

/** These also make behaviour tests fail, which must wait. */
const AT_RUN_TIME = {
  "a missing this": [pets("this.name", "name"), /Write this\.name/, 9],
  "a constructor named after the class": [
    pets("constructor(readonly name: string) {}", "name: string;\n  Cat(name: string) { this.name = name; }"),
    /Name it constructor/,
    8,
  ],
  "a misspelt method": [pets("  speak(): string {", "  speek(): string {"), /Cat has speek/, 8],
  "an untouched stub": [
    pets(CAT, /export class.*\n/.exec(PETS_EXERCISE["src/index.ts"])[0]),
    /still empty/,
    6,
  ],
};

const results = Object.assign(
  ...(await Promise.all([
    gradePets(answersOf(AT_COMPILE_TIME), COMPILE_TIME_ONLY),
    gradePets(answersOf(AT_RUN_TIME)),
  ])),
);

test.each(Object.entries({ ...AT_COMPILE_TIME, ...AT_RUN_TIME }))("%s", (name, [, message, line]) => {
  const failures = reported(results[name]);
  expect(failures.map((each) => each.message)).toEqual([expect.stringMatching(message)]);
  if (line) expect(failures[0].location).toMatchObject({ file: "src/index.ts", line });
});
