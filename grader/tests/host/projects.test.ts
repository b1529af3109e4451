import { expect, test } from "vitest";
import { tempFolder, under } from "../support/files.js";
import { grade, lost } from "../support/run.js";

function exercise(folder, options, assertion, files = {}) {
  return under(`exercises/${folder}`, {
    "exercise.ts": `import { defineExercise, theCode, theTests } from "typegrade";
      export default defineExercise({
        title: "Made up", structure: [theCode().compiles()], behaviour: [theTests("works")], ${options}
      });`,
    "src/index.ts": "export const value = 0;",
    "tests/a.test.ts": `import { expect, test } from "vitest";
      import { value } from "../src/index";
      test("works", () => ${assertion});`,
    ...files,
  });
}

test("a rubric can give a document, JavaScript to describe and packages, and takes JavaScript with a doubt", async () => {
  const course = tempFolder({
    ...exercise("page", 'tests: { environment: "dom" }', "expect(document.body.firstChild).toBe(value)"),
    ...exercise("till", 'given: ["src/till.js"]', "expect(value).toBe(10)", {
      "src/till.js": "export function ring(items) { return items * 5; }",
    }),
    ...exercise("loud", 'packages: ["shout"]', 'expect(value).toBe("HI")'),
    "node_modules/shout/index.js": "module.exports = (text) => text.toUpperCase();",
  });
  const ringsTwo = 'import { ring } from "./till";\nexport const value: number = ring(2);';
  const answers = tempFolder({
    "kim/page/src/index.ts": `export const value: HTMLUListElement = document.createElement("ul");
      document.body.append(value);`,
    "kim/till/src/index.ts": ringsTwo,
    "kim/till/src/till.d.ts": "export function ring(items: number): number;",
    "kim/loud/src/index.ts": 'import shout from "shout";\nexport const value = shout("hi");',
    "lee/till/src/index.ts": ringsTwo,
    "lee/till/src/till.d.ts": "export function ring(items: string): number;",
    "lee/loud/src/index.js": 'export const value = "HI";',
  });
  const { byId } = await grade([answers, "--course", course, "--jobs", "1"]);
  const lees = Object.fromEntries(byId.lee.exercises.map((each) => [each.id, each]));

  expect(byId.kim.exercises.map(lost)).toEqual([[], [], []]);
  expect([lost(lees.till), lost(lees.loud)]).toEqual([["No type errors"], []]);
  expect(byId.lee.notices.map(({ doubt }) => doubt?.id)).toEqual(["answer-in-javascript"]);
});

test("a package that the tests mock is no doubt, and any other unlisted one is", async () => {
  const course = tempFolder(
    under("exercises/post", {
      "exercise.ts": `import { defineExercise, theTests } from "typegrade";
        export default defineExercise({
          title: "Made up", entry: "post.js", behaviour: [theTests("sends")],
          tests: { framework: "jest", files: ["post.test.js"], helpers: ["__mocks__/mail.js"] },
        });`,
      "post.js": "",
      "__mocks__/mail.js": "",
      "post.test.js": `jest.mock("fax", () => ({}), { virtual: true });
        test("sends", () => expect(require("./post").isSent).toBe(true));`,
    }),
  );
  const answers = tempFolder({ "kim/post/post.js": 'require("mail"); require("fax"); require("pigeon");' });
  const { byId } = await grade([answers, "--course", course, "--jobs", "1"]);
  const doubts = byId.kim.exercises[0].notices.filter(({ doubt }) => doubt?.id === "unlisted-package");
  expect(doubts).toMatchObject([{ message: expect.stringContaining('"pigeon"') }]);
});
