import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { edited, ROOT, tempFolder, under } from "../support/files.js";
import { COMPILE_TIME_ONLY, gradePets } from "../support/pets-answers.js";
import { PETS, petsCourse } from "../support/pets-course.js";
import { grade, reported, run } from "../support/run.js";

// No speed-up may change a mark, or a word of what the student reads.

const ANSWERS = [
  PETS,
  edited(PETS, " implements IPet", ""),
  `import { EOL } from "node:os";\n${PETS}\nconsole.log(EOL, process.platform);`,
  `${PETS}\ndeclare global { interface Error { code?: string } var tame: boolean }`,
  `${PETS}\nexport const wild = new Error().code ?? tame;`,
  edited(PETS, "this.name", '"Tom"'),
  `${PETS}\nJSON.parse("{");`,
  `${PETS}\nfunction unfinished( {`,
  `import fs from "fs";\n${PETS}\nfs.readFileSync(fs.mkdtempSync(process.cwd() + "/a-") + "/none");`,
];
const course = petsCourse();
const classOf = (idOf) =>
  tempFolder(
    Object.assign(
      {},
      ...ANSWERS.map((text, index) => under(`${idOf(index)}/01-pets/src`, { "index.ts": text })),
    ),
  );
const marksOf = ({ byId }, idOf) => ANSWERS.map((_, index) => byId[idOf(index)].exercises);

const forwards = (index) => `s${index}`;
const backwards = (index) => `s${9 - index}`;
const inOrder = classOf(forwards);
const expected = marksOf(await grade([inOrder, "--course", course, "--jobs", "1"]), forwards);

test("the class holds right, partly right and broken answers", () => {
  expect(new Set(expected.map(([{ score }]) => score)).size).toBeGreaterThanOrEqual(5);
  expect(JSON.stringify(expected.at(-1))).toContain("/sandbox/exercise/a-000001/none");
});

test("marks are the same with many jobs and in the opposite order", async () => {
  expect(marksOf(await grade([classOf(backwards), "--course", course, "--jobs", "3"]), backwards)).toEqual(
    expected,
  );
});

test("marks are the same from an installation with no caches, and from the caches that it makes", async () => {
  const installed = tempFolder({ "package.json": '{ "type": "module" }' });
  const cache = join(installed, "grader", "dist", "cache");
  for (const folder of ["bin", "dist"]) {
    const filter = (path) => path !== join(ROOT, "grader", "dist", "cache");
    cpSync(join(ROOT, "grader", folder), join(installed, "grader", folder), { recursive: true, filter });
  }
  const out = tempFolder();
  for (const state of ["cold", "cached"]) {
    rmSync(out, { recursive: true });
    const bin = join(installed, "grader", "bin", "typegrade.js");
    await run(process.execPath, [bin, "grade", inOrder, "--course", course, "--jobs", "1", "--out", out]);
    const { submissions } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
    expect(
      submissions.map(({ exercises }) => exercises),
      state,
    ).toEqual(expected);
    expect(
      readdirSync(cache)
        .map((name) => name.split("-")[0])
        .sort(),
    ).toEqual(["compiler", "course", "grade", "runner"]);
  }
});

test("every way into Node's declarations finds them, though most answers are checked without", async () => {
  const uses = {
    "a global": "Buffer.from('a').length;",
    "a type": "let timer: NodeJS.Timeout | undefined;",
    "a member of a built-in": "Error.captureStackTrace({});",
    "a member in brackets": 'Error["stackTraceLimit"] = 1;',
    "the console": 'console.table([1]); console.warn("a");',
    "a rare part of the console": "console.dir({}, { depth: 1 });",
    "import.meta": "import.meta.url.length;",
    "a module": 'import { join } from "path"; join("a");',
    "a module's type": 'let stats: import("node:fs").Stats | undefined;',
    "a template": "import(`os`).then((os) => os.EOL);",
  };
  const answers = Object.entries(uses).map(([name, code]) => [name, `${PETS}\n${code}`]);
  const results = await gradePets(
    { ...Object.fromEntries(answers), wrong: `${PETS}\nconsole.lgo(1);` },
    COMPILE_TIME_ONLY,
  );
  for (const name of Object.keys(uses)) expect(reported(results[name]), name).toEqual([]);
  expect(reported(results.wrong)).toHaveLength(1);
});
