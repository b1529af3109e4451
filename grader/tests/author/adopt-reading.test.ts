import { join } from "node:path";
import { expect, test } from "vitest";
import { Assignment } from "../../src/author/adopt/assignment.js";
import { planOf } from "../../src/author/adopt/plan.js";
import { ProjectSettings } from "../../src/author/adopt/project-settings.js";
import { TeachersProject } from "../../src/author/adopt/teachers-project.js";
import { tempFolder, under } from "../support/files.js";

/** The solution lies inside the starter, which is the harder case. */
function planFor(starterFiles, solutionFiles) {
  const starter = tempFolder({ ...starterFiles, ...under("answers", solutionFiles) });
  const solution = join(starter, "answers");
  const projects = [new TeachersProject(starter, solution), new TeachersProject(solution, starter)];
  return planOf(new Assignment(...projects), new ProjectSettings(projects));
}

const testOf = (specifier, more = "") => `${more}\nconst a = require("${specifier}");\ntest("a", () => a());`;
const STUB = { "src/a.js": "" };
const SOLVED = { "src/a.js": "module.exports = () => 1;" };

test.each(["__tests__/a.js", "test/a.js", "src/a.test.js", "spec/aSpec.js", "grading/step1.js"])(
  "tests are found in %s",
  (path) => {
    const library = { "lib/canvas.js": "function draw(context) { context.fill(1); test(2, () => 3); }" };
    const tests = { [path]: testOf("../src/a") };
    const plan = planFor({ ...STUB, ...tests, ...library }, { ...SOLVED, ...tests });
    expect(plan).toMatchObject({ suites: [path], editable: ["src/a.js"], given: [], framework: "jest" });
  },
);

test.each([
  ["mocha", { "package.json": '{ "scripts": { "test": "mocha -R spec" } }' }, ""],
  ["vitest", { "vitest.config.ts": "export default {};" }, ""],
  ["jasmine", { "package.json": '{ "devDependencies": { "jasmine": "5" } }' }, ""],
  ["node:test", {}, 'const test = require("node:test");'],
])("%s is recognised", (framework, settings, imports) => {
  const starter = { ...STUB, ...settings, "a.test.js": testOf("./src/a", imports) };
  expect(planFor(starter, SOLVED).framework).toBe(framework);
});

test.each([
  ["browser", 'const { chromium } = require("playwright");'],
  ["browser", 'cy.visit("/");'],
  ["server", 'const http = require("node:http");'],
  ["server", 'fetch("/pets");'],
  ["process", 'new Worker("./b.js");'],
  ["native", 'require("./addon.node");'],
  ["native", 'require("fast-hash");'],
  ["framework", 'const test = require("ava");'],
])("a need for a %s is placed: %s", (kind, line) => {
  const addOn = { "node_modules/fast-hash/binding.gyp": "{}" };
  const plan = planFor({ ...STUB, ...addOn, "a.test.js": testOf("./src/a", `\n${line}`) }, SOLVED);
  expect(plan.obstacles).toMatchObject([{ kind, file: "a.test.js", line: 2 }]);
  expect(plan.packages).toEqual([]);
});

test("a package that only lends its types is neither bundled nor an obstacle", () => {
  const imports = 'import { Request } from "express";\nimport { Row } from "rows";\nimport pad from "pad";';
  const solution = { "src/a.ts": `${imports}\nexport = (request: Request, row: Row) => pad(request, row);` };
  const plan = planFor({ "src/a.ts": "", "a.test.js": testOf("./src/a") }, solution);
  expect(plan).toMatchObject({ packages: ["pad"], obstacles: [] });
});

test.each([
  ["^26.6.3", "dom"],
  ["^27.0.0", "node"],
])("Jest %s gives tests the environment %s unasked", (jest, environment) => {
  const starter = { ...STUB, "package.json": JSON.stringify({ devDependencies: { jest } }) };
  expect(planFor({ ...starter, "a.test.js": testOf("./src/a") }, SOLVED).environment).toBe(environment);
});

test("a page that runs the tests gives the classic scripts, in its order", () => {
  const tags = ["lib/jasmine/jasmine.js", "src/z.js", "src/a.js", "spec/a.spec.js"];
  const starter = {
    ...STUB,
    "src/z.js": "var z = 1;",
    "lib/jasmine/jasmine.js": "",
    "spec/a.spec.js": 'it("a", () => a());',
    "SpecRunner.html": tags.map((path) => `<script src="${path}"></script>`).join(""),
  };
  expect(planFor(starter, { "src/a.js": "function a() {}" })).toMatchObject({
    framework: "jasmine",
    scripts: ["src/z.js", "src/a.js"],
    given: ["src/z.js"],
  });
});

test("a file that the tests ask for is the students' to make, and one that only the solution uses is not", () => {
  const solution = { "src/a.js": 'require("./mine");', "src/mine.js": "" };
  expect(planFor({ "a.test.js": testOf("./src/a") }, solution)).toMatchObject({
    editable: ["src/a.js"],
    solutionOnly: ["src/mine.js"],
  });
});

test.each([
  ["as they are", (text) => text],
  ["with a byte-order mark and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
])("settings are read %s", (_name, saved) => {
  const files = {
    "tsconfig.json": '// Made up.\n{ "extends": "./base", "compilerOptions": { "jsx": "react", }, }',
    "base.json":
      '{\n"compilerOptions": { "target": "ES5", "experimentalDecorators": true, "strict": false } }',
    "jest.config.js": `module.exports = {
      testEnvironment: "jsdom",
      testTimeout: 9000,
      resetMocks: true,
      setupFilesAfterEnv: ["<rootDir>/prepare.js"],
      moduleNameMapper: { "^~/(.*)$": "<rootDir>/src/$1" },
    };`,
    "prepare.js": "",
    "a.test.js": testOf("~/a"),
  };
  const starter = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, saved(text)]));
  const plan = planFor({ ...STUB, ...starter }, SOLVED);
  expect(plan.compilerOptions).toEqual({ target: "es2015", experimentalDecorators: true, jsx: "react" });
  expect(plan).toMatchObject({
    environment: "dom",
    timeoutMs: 9000,
    mocksBetweenTests: "reset",
    setupFiles: ["prepare.js"],
    aliases: { "~/": "src/" },
  });
});

test.each([
  ["tsconfig.json", '{ "compilerOptions": { "baseUrl": "src" } }', "a", { a: "src/a.js" }],
  ["jest.config.js", 'module.exports = { modulePaths: ["<rootDir>/src"] };', "a", { a: "src/a.js" }],
  ["package.json", '{ "main": "src/a" }', ".", { ".": "src/a.js" }],
  ["tsconfig.json", '{ "compilerOptions": { "paths": { "@/*": ["src/*"] } } }', "./src/a", { "@/": "src/" }],
])("%s says where imports lead: %s", (path, text, specifier, aliases) => {
  const plan = planFor({ ...STUB, [path]: text, "a.test.js": testOf(specifier) }, SOLVED);
  expect([plan.editable, plan.packages, plan.aliases]).toEqual([["src/a.js"], [], aliases]);
});
