import { join } from "node:path";
import { describe, expect, test } from "vitest";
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

describe("Canvas", () => {
  const download = {
    "parkkim_4417_90210_lab-1.zip": zipOf(under("My Lab", work)),
    "müllerzoë_LATE_4418_90211_index-2.ts": PETS,
    "leesam_late_4419_90212_index-0b9f2c1e-7a41-4c55-9d0e-3f6a8b1c2d4e.ts": 'export * from "./cat";\n',
    "leesam_late_4419_90213_cat-1.ts": PETS,
    "leesam_late_4419_90214_notes.pdf": "",
    "leesam_4420_90215_01-pets-3.zip": zipOf({ "src/index.ts": PETS }),
    "team_7_4421_90216_1_pets.zip": zipOf(work),
    "LATE_anon_Xy3k9_90217_work.zip": zipOf(work),
    "raylou_4422_text.html": "<p>Sorry</p>",
    "foxmax_4423_link.html": "<a></a>",
    "twoann_4424_90218_index.ts": PETS,
    "twoann_4424_90219_index-1.ts": PETS.replace("meow", "purr"),
  };

  test.each([
    ["its zip", { "submissions.zip": zipOf(download) }, "submissions.zip"],
    ["its unpacked folder, inside another", under("grading/submissions", download), "grading"],
  ])("%s", async (_name, files, path) => {
    const { results, byId } = await gradePaths(files, [path]);
    expect(outcomes(results)).toEqual({
      "parkkim-4417": 100,
      "müllerzoë-4418": 100,
      "leesam-4419": 100,
      "leesam-4420": 100,
      "team_7-4421": 100,
      "anon-Xy3k9": 100,
      "raylou-4422": says(/text or link entry/),
      "foxmax-4423": says(/text or link entry/),
      "twoann-4424": says(/more than one candidate.*index-1\.ts and index\.ts/),
    });
    expect(byId["parkkim-4417"].identity).toEqual({ name: "parkkim", canvasId: "4417" });
    expect(byId["leesam-4419"].identity).toEqual({ name: "leesam", canvasId: "4419", late: true });
    expect(byId["anon-Xy3k9"].identity).toEqual({ late: true });
    expect(byId["müllerzoë-4418"].hash).toBe(byId["parkkim-4417"].hash);
  });
});

test("Moodle, in folders and without", async () => {
  const { results, byId } = await gradePaths(
    {
      "CS1-Lab 2-77.zip": zipOf({
        "Zoë Müller_5521_assignsubmission_file/lab.zip": zipOf(work),
        "Zoë Müller_5521_assignsubmission_onlinetext/onlinetext.html": "Done",
        ...under("Kim Park_5522_assignsubmission_file_", work),
        "Participant_5523_assignsubmission_file/mine.ts": PETS,
        "Lou Ray_5524_assignsubmission_onlinetext_/onlinetext.html": "Sorry",
      }),
      "flat/Sam Lee_5525_assignsubmission_file_my_lab.zip": zipOf(work),
      "flat/Ann Two_5526_assignsubmission_file_index.ts": 'export * from "./cat.js";',
      "flat/Ann Two_5526_assignsubmission_file_cat.ts": PETS,
    },
    ["CS1-Lab 2-77.zip", "flat"],
  );
  expect(outcomes(results)).toEqual({
    "Zoë Müller-5521": 100,
    "Kim Park-5522": 100,
    "Participant-5523": 100,
    "Lou Ray-5524": says(/text or link entry/),
    "Sam Lee-5525": 100,
    "Ann Two-5526": 100,
  });
  expect(byId["Zoë Müller-5521"].identity).toEqual({ name: "Zoë Müller", moodleId: "5521" });
  expect(byId["Participant-5523"].identity).toEqual({ moodleId: "5523" });
});

test("the folders of gh classroom clone and of Classroom 50 give logins", async () => {
  const dated = "web-1-lab-2_submissions_2026_10_05_T_09_00_00";
  const { results } = await gradePaths(
    {
      ...under("gh/lab-2-submissions/lab-2-kim-park", work),
      ...under(`${dated}/web-1-lab-2-sam`, { ...work, "result.json": "{}", "results.json": "[]" }),
      ...under(`${dated}/web-1-lab-2-group-3`, work),
      ...under("mine/web-1-lab-2-ann-lee", work),
      ...under("mine/web-1-lab-2-lee", work),
      "mine/scores.csv": "\uFEFFusername,first_name\r\nlee,Lee\r\nAnn-Lee,Ann\r\n",
    },
    ["gh", dated, "mine"],
  );
  expect(results.submissions.map(({ id, identity, score }) => [id, identity, score])).toEqual(
    expect.arrayContaining([
      ["kim-park", { login: "kim-park" }, 100],
      ["sam", { login: "sam" }, 100],
      ["group-3", { name: "group-3" }, 100],
      ["ann-lee", { login: "ann-lee" }, 100],
      ["lee", { login: "lee" }, 100],
    ]),
  );
  expect(results.submissions).toHaveLength(5);
});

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
    "stub-in-place": says(/more than one candidate/),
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
  expect([byId.right, byId.compiled, byId["only-toys"]].map(noticesOf)).toEqual(["", "", ""]);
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
