import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { beforeAll, expect, test } from "vitest";
import { edited, tempFolder, under, writeFiles } from "../support/files.js";
import { PETS_ENTRY, zipOf } from "../support/handed-in.js";
import { bytesBelow, makeClone, tarGzOf } from "../support/packing.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { typegrade } from "../support/run.js";

// One made-up class with every trouble at once, from Moodle's download to the file that goes back.

const STUB = PETS_EXERCISE["src/index.ts"];
const WORTH_90 = edited(PETS, '", "', '" and "');
const helpers = (word) =>
  Array.from({ length: 14 }, (_, line) => `export const ${word}${line} = "${word} number ${line}";\n`).join(
    "",
  );
/** Signed, so that honest answers to so small an exercise are not the same to the letter. */
const signed = (text, name) => text.replaceAll("pet.", `${name}.`).replaceAll("(pet)", `(${name})`);
const lab = (text, more = {}) => ({ "lab.zip": zipOf({ [PETS_ENTRY]: text, ...more }) });
const clone = makeClone(tempFolder(), { main: { [PETS_ENTRY]: STUB }, finished: { [PETS_ENTRY]: PETS } });

/** By name: what they handed in, the mark that goes back (none if undefined), and the kinds of doubt that name them. */
const CLASS = {
  Right: [lab(signed(PETS, "right")), "100", []],
  Nearly: [lab(signed(WORTH_90, "nearly")), "90", []],
  Unstarted: [lab(STUB), "0", []],
  Oldstub: [lab(STUB + helpers("old")), "0", []],
  Oldstubtoo: [lab(STUB + helpers("old")), "0", []],
  Twice: [lab(`let total = 0;\nlet total = 1;\n${signed(PETS, "twice")}`), "48", ["syntax-error"]],
  Slip: [lab(edited(signed(PETS, "slip"), '.join(", ")', '.join(", "')), "0", ["syntax-error"]],
  Empty: [lab(""), "0", ["not-source"]],
  Webpage: [lab("<!DOCTYPE html>\n<html><body>index.ts</body></html>"), "0", ["not-source"]],
  Unsynced: [
    {
      "lab.zip": zipOf({
        "exercises/01-pets/src/.index.ts.icloud": "bplist00",
        "exercises/01-pets/README.md": "#",
      }),
    },
    "0",
    ["answer-file-missing"],
  ],
  Unexported: [lab(signed(PETS, "hid").replaceAll("export ", "")), "0", ["out-of-reach"]],
  Demo: [lab(`${signed(PETS, "demo")}JSON.parse("{");\n`), "50", ["stops-while-loading"]],
  Printed: [{ "answer.pdf": "%PDF-1.7" }, undefined, ["not-graded"]],
  Damaged: [{ "lab.zip": zipOf({ [PETS_ENTRY]: PETS }).subarray(0, 40) }, undefined, ["not-graded"]],
  Tarred: [{ "lab.tar.gz": tarGzOf({ [PETS_ENTRY]: signed(PETS, "tarred") }) }, "100", []],
  Nameless: [{ lab: zipOf({ [PETS_ENTRY]: signed(PETS, "nameless") }) }, "100", []],
  Innerzip: [
    lab(STUB, { "done.zip": zipOf({ [PETS_ENTRY]: signed(PETS, "inner") }) }),
    "100",
    ["marked-elsewhere"],
  ],
  Sparestub: [lab(signed(PETS, "spare"), { "original/01-pets/src/index.ts": STUB }), "100", []],
  Branch: [{ "lab.zip": zipOf(bytesBelow(clone)) }, "0", ["better-version"]],
  Versions: [
    lab(signed(WORTH_90, "first"), { "exercises/01-pets/src/index (1).ts": PETS }),
    "90",
    ["better-version"],
  ],
  Original: [lab(PETS + helpers("heron")), "100", ["look-alike"]],
  Copy: [lab(PETS + helpers("heron")), "100", ["look-alike", "look-alike"]],
  Padded: [lab(PETS + helpers("heron") + helpers("padding")), "100", ["look-alike"]],
  Draft: [lab(signed(PETS, "draft")), "100", ["moodle-draft"]],
  Afterwards: [lab(signed(PETS, "later")), "100", ["moodle-older-than-work"]],
  Absent: [undefined, undefined, ["missing"]],
};
const STATUS = { Draft: "Draft (not submitted)", Afterwards: "No submission", Absent: "No submission" };
const NAMES = Object.keys(CLASS);
const numberOf = (name) => 500 + NAMES.indexOf(name);

function download(changes = {}) {
  const folders = NAMES.map((name) =>
    under(`${name} Madeup_${numberOf(name)}_assignsubmission_file`, changes[name] ?? CLASS[name][0] ?? {}),
  );
  // Not on the worksheet, and a namesake of one who is.
  const stranger = under("Absent Madeup_77_assignsubmission_file", lab(signed(PETS, "stranger")));
  return { "CS101-Lab 1-500.zip": zipOf(Object.assign({}, ...folders, stranger)) };
}

const worksheet = stringify([
  [
    "Identifier",
    "Full name",
    "Status",
    "Grade",
    "Maximum Grade",
    "Grade can be changed",
    "Last modified (grade)",
    "Feedback comments",
  ],
  ...NAMES.map((name) => [
    `Participant ${numberOf(name)}`,
    `${name} Madeup`,
    STATUS[name] ?? "Submitted for grading",
    "",
    "100.00",
    "Yes",
    "-",
    "<p>See <b>me</b></p>",
  ]),
]);
const folder = tempFolder({ ...download(), "worksheet.csv": `\`\`\`csv\n${worksheet}\`\`\`\n` });
const course = petsCourse();

/** Stands in for a machine that has no memory left for another process. */
const NO_MEMORY = `const processes = require("node:child_process");
processes.spawn = () => { throw new Error("spawn ENOMEM"); };`;

async function gradeClass({ cwd = folder, env = {}, exitCode = 0 } = {}) {
  const args = [
    "grade",
    "CS101-Lab 1-500.zip",
    "--roster",
    "worksheet.csv",
    "--course",
    course,
    "--jobs",
    "1",
  ];
  // No mark may depend on the temporary folder.
  const absent = join(cwd, "no such folder");
  const { code, stdout, stderr } = await typegrade(args, {
    cwd,
    env: { TMPDIR: absent, TEMP: absent, ...env },
  });
  expect(code, stderr).toBe(exitCode);
  const written = (name) => readFileSync(join(cwd, "results", name), "utf8");
  const { doubts } = JSON.parse(/id="standing"[^>]*>(.*?)<\/script>/s.exec(written("report.html"))[1]);
  return { stdout, doubts, upload: parse(written("moodle-upload.csv"), { bom: true, columns: true }) };
}

function doubtsAbout(name, { doubts }) {
  const isTheirs = ({ submissions = [], students = [] }) =>
    submissions.includes(`${name} Madeup-${numberOf(name)}`) || students.includes(`${name} Madeup`);
  return doubts.filter(isTheirs);
}

const markOf = (name, { upload }) =>
  upload.find(({ Identifier }) => Identifier === `Participant ${numberOf(name)}`)?.Grade;

let first = {};
beforeAll(async () => {
  first = await gradeClass();
}, 180_000);

test.each(NAMES)("%s has the right mark, or is named", (name) => {
  const [, mark, kinds] = CLASS[name];
  expect([markOf(name, first), doubtsAbout(name, first).map(({ kind }) => kind.id)]).toEqual([mark, kinds]);
});

test("the upload file holds only what is being set, and the summary has every kind of doubt", () => {
  expect(first.upload).toHaveLength(NAMES.filter((name) => CLASS[name][1] !== undefined).length);
  expect(first.upload[0]).not.toHaveProperty("Feedback comments");
  expect(first.doubts.some(({ submissions }) => submissions?.includes("Absent Madeup-77"))).toBe(true);
  const summary = first.stdout.replace(/\s+/g, " ");
  for (const { kind } of first.doubts) expect(summary).toContain(kind.heading);
});

test("a resubmission that the machine fails on has no mark, and the next run gives it one and names it", async () => {
  writeFiles(
    folder,
    download({ Empty: lab(signed(WORTH_90, "again")), Nearly: lab(signed(PETS, "better")) }),
  );
  const marksWith = (changes) => NAMES.map((name) => (name in changes ? changes[name] : CLASS[name][1]));
  const preload = join(tempFolder({ "no-memory.cjs": NO_MEMORY }), "no-memory.cjs");

  const failed = await gradeClass({
    env: { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` },
    exitCode: 3,
  });
  expect(NAMES.map((name) => markOf(name, failed))).toEqual(
    marksWith({ Empty: undefined, Nearly: undefined }),
  );
  expect(doubtsAbout("Nearly", failed)).toMatchObject([
    { kind: { id: "grader-failed" }, message: expect.stringContaining("ENOMEM") },
    { kind: { id: "moved" }, message: expect.stringContaining("From 90/100 to no mark") },
  ]);

  const second = await gradeClass();
  expect(NAMES.map((name) => markOf(name, second))).toEqual(marksWith({ Empty: "90", Nearly: "100" }));
  expect(second.stdout.replace(/\s+/g, " ")).toContain(
    "2 marks are new since the last run: Nearly Madeup and Empty Madeup",
  );
});

test("in teams, each member gets their own team's mark, and a team that handed in nothing gets none", async () => {
  const teams = [
    ["Ann", "Team 11", "100"],
    ["Bo", "Team 11", "100"],
    ["Cy", "Team 1.1", undefined],
    ["Di", "Q & A", "90"],
    ["Ed", "Q & A", "90"],
  ];
  const sheet = stringify([
    ["Identifier", "Full name", "Status", "Group", "Grade", "Maximum Grade", "Last modified (grade)"],
    ...teams.map(([name, team, mark], index) => [
      `Participant ${index + 1}`,
      `${name} Madeup`,
      mark ? "Submitted for grading" : "No submission",
      team,
      "",
      "100.00",
      "-",
    ]),
  ]);
  // Each folder's number is also that of a member of another team.
  const zip = zipOf({
    ...under("Team 11_4_assignsubmission_file", lab(signed(PETS, "eleven"))),
    ...under("Q amp; A_3_assignsubmission_file", lab(signed(WORTH_90, "asked"))),
  });
  const { upload, doubts } = await gradeClass({
    cwd: tempFolder({ "CS101-Lab 1-500.zip": zip, "worksheet.csv": sheet }),
  });
  const markOfMember = ([name]) => upload.find((row) => row["Full name"] === `${name} Madeup`)?.Grade;
  expect(teams.map(markOfMember)).toEqual(teams.map(([, , mark]) => mark));
  expect(doubts).toMatchObject([{ kind: { id: "missing" }, students: ["Cy Madeup"] }]);
});
