import { join } from "node:path";
import { expect, test } from "vitest";
import { tempFolder, under } from "../support/files.js";
import { noticesOf, outcomes, PETS_ENTRY, TOYS, toysExercise, zipOf } from "../support/handed-in.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { grade, typegrade } from "../support/run.js";

const course = petsCourse({}, toysExercise());
const both = ["--course", course, "--jobs", "1"];
const pets = [...both, "--exercise", "pets"];
const work = { [PETS_ENTRY]: PETS };
const STUB = PETS_EXERCISE["src/index.ts"];
const says = (pattern) => expect.stringMatching(pattern);

function gradePaths(files, paths, options = pets) {
  const folder = tempFolder(files);
  return grade([...paths.map((path) => join(folder, path)), ...options]);
}

test("a folder of clones: only the student's own answer counts, and two answers are never guessed between", async () => {
  const extras = (text) => ({
    "solutions/01-pets/src/index.ts": text,
    [`grader/${PETS_ENTRY}`]: text,
    [`node_modules/typegrade/${PETS_ENTRY}`]: text,
    [`.git/${PETS_ENTRY}`]: text,
    "scratch.ts": text,
    "backup.zip": "not a zip",
  });
  const other = PETS.replace("meow", "purr");
  const { results, byId } = await gradePaths(
    {
      ...under("right", { ...work, ...extras(other) }),
      ...under("untouched", { [PETS_ENTRY]: STUB, ...extras(PETS) }),
      ...under("only-toys", { "exercises/02-toys/src/index.ts": TOYS, ...extras(PETS), "scratch.ts": "" }),
      ...under("copies", { ...under("a", work), "b.zip": zipOf(work) }),
      ...under("with-starter", { ...under("mine", work), [`starter/${PETS_ENTRY}`]: STUB }),
      ...under("attempts", { ...under("v1", work), [`v2/${PETS_ENTRY}`]: other }),
      ...under("stub-in-place", { [PETS_ENTRY]: STUB, ...under("old", work) }),
      ...under("unpacked", work),
      "unpacked.zip": zipOf(work),
      ...under("beside-toys", { "exercises/02-toys/src/index.ts": TOYS, "mine.ts": PETS }),
      ...under("at-top", { [PETS_ENTRY]: STUB, "mine.ts": PETS }),
      ...under("above-src", { [PETS_ENTRY]: STUB, "exercises/01-pets/index.ts": PETS }),
      ...under("notepad", { [PETS_ENTRY]: STUB, [`${PETS_ENTRY}.txt`]: PETS }),
      ...under("renamed", { "exercises/01-pets/src/index (1).ts": PETS }),
      ...under("compiled", { ...work, "exercises/01-pets/src/index.js": "" }),
      "essay/essay.docx": "",
      "results/results.json": "{}",
      "roster.csv": "",
    },
    ["."],
  );
  expect(outcomes(results)).toEqual({
    right: 100,
    untouched: 0,
    "only-toys": 0,
    copies: 100,
    "with-starter": 100,
    attempts: says(/v1\/exercises\/01-pets\/src and attempts\/v2\/exercises/),
    "stub-in-place": 100,
    unpacked: 100,
    essay: says(/Looked for 01-pets\/src\/index\.ts.*It holds essay\.docx/),
    "beside-toys": 100,
    "at-top": 0,
    "above-src": 0,
    notepad: 0,
    renamed: 0,
    compiled: 100,
  });
  // A 0 beside what may be the work is never silent.
  expect(noticesOf(byId["at-top"])).toContain("If the answer is in at-top/mine.ts,");
  expect(noticesOf(byId["above-src"])).toContain("in above-src/exercises/01-pets/index.ts,");
  expect(noticesOf(byId.notepad)).toContain("in notepad/exercises/01-pets/src/index.ts.txt,");
  expect(noticesOf(byId.renamed)).toContain("src/index (1).ts,");
  expect(noticesOf(byId["only-toys"])).toMatch(/^This was not searched for work: backup\.zip is damaged.*$/);
  expect([byId.right, byId.compiled].map(noticesOf)).toEqual(["", ""]);
});

test("a class is told from a wrapped submission, and ids are unique across paths", async () => {
  const { results } = await gradePaths(
    {
      ...under("one/amy", work),
      ...under("bob/lab-main", work),
      "cat.zip": zipOf({ ...under("stuff/inner", work), "screenshots/a.png": "" }),
      "class.zip": zipOf(under("dan", work)),
      "wrapped.zip": zipOf({ ...under("lab2/eve", work), "lab2/fay.zip": zipOf(work) }),
      ...under("all/section-a/gus", work),
      ...under("all/section-a/hal", work),
      ...under("all/section-b/Gus", work),
      ...under("all/section-b/ivy", work),
      "jon/01-pets.zip": zipOf({ "01-pets/src/index.ts": PETS }),
      "jon/02-toys.zip": zipOf({ "src/index.ts": TOYS }),
      "parkkim_4417_90210_lab.zip": zipOf(work),
      "lou.ts": PETS,
      max: zipOf(work),
    },
    [
      "one",
      "one",
      "bob",
      "cat.zip",
      "class.zip",
      "wrapped.zip",
      "all",
      "jon",
      "parkkim_4417_90210_lab.zip",
      "lou.ts",
      "max",
    ],
  );
  const ids = [
    "amy",
    "bob",
    "cat",
    "dan",
    "eve",
    "fay",
    "gus (section-a)",
    "hal",
    "Gus (section-b)",
    "ivy",
    "jon",
    "parkkim-4417",
    "lou",
    "max",
  ];
  expect(outcomes(results)).toEqual(Object.fromEntries(ids.map((id) => [id, 100])));
  expect(results.submissions).toHaveLength(ids.length);
});

test("loose files go to the exercise that their names or declarations settle", async () => {
  const { results, byId, stdout } = await gradePaths(
    {
      "declared/index.ts": TOYS,
      "declared/index (1).ts": PETS,
      "named/toys.ts": "// Not started.",
      "with-demo/pets.ts": PETS,
      "with-demo/demo.ts": 'import { Cat } from "./pets";\nconsole.log(new Cat("Tom"));',
      "project/src/index.ts": 'export * from "./parts/all";',
      "project/src/parts/all.ts": PETS,
      "project/tests/index.test.ts": TOYS,
      "misnamed/exercises/01-pets/src/index.ts": PETS,
      "misnamed/exercises/02_Toys/src/index.ts": TOYS,
      "no-src/01-pets/index.ts": PETS,
      "unclear/homework.ts": "export const answer = 42;",
    },
    ["."],
    both,
  );
  expect(outcomes(results)).toEqual({
    declared: 200,
    named: 0,
    "with-demo": 100,
    project: 100,
    misnamed: 200,
    "no-src": 100,
    unclear: says(/which exercise unclear\/homework\.ts answers.*--exercise/),
  });
  expect(noticesOf(byId["with-demo"])).toMatch(/pets\.ts .* marked as src\/index\.ts of 01-pets/);
  expect(stdout.match(/handed in loose files|not in an exercise's folder/g)).toEqual([
    "handed in loose files",
  ]);
});

test.each([
  [{ entry: "lib/toys.ts", keptIn: "labs/lab2" }, "repo/Labs/lab2/lib/toys.ts", "02-toys/lib/toys.ts"],
  [{ entry: "src/main.ts", keptIn: "." }, "repo/src/main.ts", "exercises/02-toys/src/main.ts"],
  [{ entry: "toys.ts", keptIn: "." }, "toys.ts", "02-toys/toys.ts"],
])("a teacher's own exercise with %o", async (place, kept, usual) => {
  const own = petsCourse({}, toysExercise(place));
  const { results, byId } = await gradePaths(
    {
      [`class/kept/${kept}`]: TOYS,
      [`class/usual/${usual}`]: TOYS,
      [`alone/${kept.replace("repo/", "")}`]: TOYS,
    },
    ["class", "alone"],
    ["--course", own, "--exercise", "toys", "--jobs", "1"],
  );
  expect(outcomes(results)).toEqual({ kept: 100, usual: 100, alone: 100 });
  expect(byId.kept.notices).toEqual([]);
});

test("a zip with no submission in it exits 2, and says what was looked for", async () => {
  const folder = tempFolder({ "photos.zip": zipOf({ "a/img_2026_10_5.png": "", "b/c.png": "" }) });
  const { code, stderr } = await typegrade([
    "grade",
    join(folder, "photos.zip"),
    ...pets,
    "--out",
    tempFolder(),
  ]);
  expect(stderr).toMatch(/no submission in .*photos\.zip\nLooked for 01-pets\/src/);
  expect(code).toBe(2);
});
