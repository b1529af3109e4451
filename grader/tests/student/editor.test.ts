import { readFileSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT, readFiles, reference, tempFolder, under } from "../support/files.js";
import { gradeAnswers, run } from "../support/run.js";

const SHAPES = reference("01-shapes");
const LINE = SHAPES.split("\n").length;

/** Each line is an error or not according to one compiler option. */
const PROBES = {
  "strict null checks": ["const text: string = null;", true],
  "strict catch variables": ["try {} catch (error) { error.message; }", true],
  "no browser": ["document.title;", true],
  "nothing after ES2023": ["Object.groupBy([1], String);", true],
  "ES2023 and disposables": ["[1].toSorted(); Symbol.dispose;", false],
  "Node's modules": ['import fs from "node:fs"; fs.existsSync("a");', false],
  "a .ts import, unused": ['import { Circle as C } from "./index.ts";', false],
  "unchecked indexes": ["const first: number = [1].slice()[0];", false],
  "a module's await": ["await 1;", false],
};

test("the folder's tsconfig gives the type errors that the grader does, and none from the tests", async () => {
  const answers = Object.fromEntries(Object.entries(PROBES).map(([name, [line]]) => [name, SHAPES + line]));
  const graded = await gradeAnswers("01-shapes", answers);

  const own = readFiles(join(ROOT, "exercises", "01-shapes"));
  const probes = Object.values(answers).map((text, index) => [`src/probe${index}.ts`, text]);
  const root = tempFolder({
    "tsconfig.base.json": readFileSync(join(ROOT, "exercises", "tsconfig.base.json")),
    ...under("01-shapes", { ...own, "src/index.ts": SHAPES, ...Object.fromEntries(probes) }),
  });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"), "junction");
  const file = join(root, "01-shapes", "tsconfig.json");
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(file, {}, ts.sys);
  const errors = ts
    .getPreEmitDiagnostics(ts.createProgram(fileNames, options))
    .map(
      ({ file, start }) =>
        `${file?.fileName.split("/").at(-1)}:${file?.getLineAndCharacterOfPosition(start).line + 1}`,
    );

  const expected = Object.values(PROBES).flatMap(([, isError], index) =>
    isError ? [`probe${index}.ts:${LINE}`] : [],
  );
  const byGrader = Object.values(graded).flatMap(({ checks }, index) => {
    const { status, location } = checks.find(({ title }) => title === "No type errors");
    return status === "passed" ? [] : [`probe${index}.ts:${location?.line}`];
  });
  expect(errors).toEqual(expected);
  expect(byGrader).toEqual(expected);
});

test("the config that the vitest extension is pointed at finds every exercise's behaviour tests", async () => {
  const settings = JSON.parse(readFileSync(join(ROOT, ".vscode", "settings.json"), "utf8"));
  const config = join(ROOT, settings["vitest.configSearchPatternInclude"]);
  const cwd = join(config, "..");
  const vitest = join(ROOT, "node_modules", "vitest", "vitest.mjs");
  const { stdout } = await run(
    process.execPath,
    [vitest, "list", "--filesOnly", "--json", "--config", config],
    { cwd },
  );
  const found = JSON.parse(stdout).map(({ file }) => relative(cwd, file).replaceAll("\\", "/"));
  const all = Object.keys(readFiles(cwd)).filter((path) =>
    /^[^/]+\/(tests|hidden|src)\/.*\.test\.ts$/.test(path),
  );
  expect(found).toContain("01-shapes/tests/behaviour.test.ts");
  expect(found.sort()).toEqual(all.sort());
});
