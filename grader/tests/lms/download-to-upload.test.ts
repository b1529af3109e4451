import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { edited, readFiles, tempFolder } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { grade } from "../support/run.js";

// Thirty made-up students, in pairs of namesakes. The last one's zip is damaged.
const ANSWERS = [
  { text: PETS, score: 100 },
  { text: edited(PETS, '", "', '" and "'), score: 90 },
  { text: PETS_EXERCISE["src/index.ts"], score: 0 },
];
const STUDENTS = Array.from({ length: 30 }, (_each, at) => {
  const { text, score } = ANSWERS[at % 3];
  const zip = zipSync({ "lab/exercises/01-pets/src/index.ts": strToU8(text) });
  const last = `Madeup${"abcdefghijklmno"[at >> 1]}`;
  return {
    id: String(4400 + at),
    first: "Zoë",
    last,
    ...(at === 29 ? { zip: zip.slice(0, 40) } : { zip, score }),
  };
});

async function evening(entries, rows, ...more) {
  const inputs = tempFolder({
    "download.zip": zipSync(Object.fromEntries(entries)),
    "roster.csv": stringify(rows),
  });
  const before = readFiles(inputs);
  const args = [join(inputs, "download.zip"), "--roster", join(inputs, "roster.csv"), ...more];
  const outcome = await grade([...args, "--course", petsCourse(), "--jobs", "2"]);
  const sheet = (name) => parse(readFileSync(join(outcome.out, name)), { bom: true });

  expect(readFiles(inputs)).toEqual(before);
  const [header, ...book] = sheet("gradebook.csv");
  expect(book.map((row) => row[header.indexOf("Total")])).toEqual([
    ...STUDENTS.map(({ score = "" }) => String(score)),
    "",
  ]);
  expect(Object.keys(readFiles(join(outcome.out, "feedback")))).toHaveLength(30);
  expect(outcome.stdout).toMatch(/Needs your attention.*Not graded \(1\).*Handed in nothing \(1\)/s);
  return { ...outcome, sheet };
}

test("Canvas: from the download to the gradebook to import", async () => {
  const rows = (markOf) => [
    [
      "Student",
      "ID",
      "SIS User ID",
      "SIS Login ID",
      "Section",
      "Essay (730)",
      "Pets lab (731)",
      "Final Score",
    ],
    ["    Points Possible", "", "", "", "", "5.00", "15.00", "(read only)"],
    ...STUDENTS.map((each, at) => [
      `${each.last}, ${each.first}`,
      each.id,
      `00${at}`,
      `z${at}`,
      "A",
      "4.50",
      at === 0 ? "EX" : markOf(each),
      "90.00",
    ]),
    ["Absent, Abe", "77", "0077", "abe", "A", "EX", "3.00", "60.00"],
    ["Student, Test", "78", "", "f00d", "A", "", "", ""],
  ];
  const entries = STUDENTS.map(({ id, last, zip }, at) => [
    `${last.toLowerCase()}zoë${at === 4 ? "_LATE" : ""}_${id}_9${id}_lab-1.zip`,
    zip,
  ]);
  const { sheet, stdout, results, out } = await evening(
    entries,
    rows(() => ""),
    "--column",
    "Pets lab",
  );

  const [header, points, _excused, ...students] = rows(
    ({ score }) => ({ 100: "15", 90: "13.5", 0: "0" })[score],
  );
  const set = [header, points, ...students.slice(0, 28)];
  expect(sheet("canvas-upload.csv")).toEqual(set.map((row) => [...row.slice(0, 5), row[6]]));
  const feedback = unzipSync(readFileSync(join(out, "canvas-feedback.zip")));
  expect(Object.keys(feedback)).toHaveLength(30);
  expect(strFromU8(unzipSync(feedback["madeupazoë_4401_94401_feedback.zip"])["feedback.html"])).toMatch(
    /Madeupa, Zoë.*<b>90<\/b>/s,
  );
  expect(results.roster).toMatchObject({ missing: ["Absent, Abe"], unmatched: [], ambiguous: [] });
  expect(stdout).toContain("Handed in late");
  expect(stdout).toContain("Excused or locked");
});

test("Moodle: from the download to the worksheet to upload", async () => {
  const rows = (markOf) => [
    [
      "Identifier",
      "Full name",
      "Status",
      "Grade",
      "Maximum Grade",
      "Grade can be changed",
      "Last modified (submission)",
      "Last modified (grade)",
      "Feedback comments",
    ],
    ...STUDENTS.map((each, at) => [
      `Participant ${each.id}`,
      `${each.first} ${each.last}`,
      "Submitted",
      at === 0 ? "1.00" : markOf(each),
      "20.00",
      at === 0 ? "No" : "Yes",
      "Monday, 5 October 2026, 9:00 AM",
      "-",
      "- See me",
    ]),
    ["Participant 77", "Abe Absent", "No submission", "", "20.00", "Yes", "-", "-", ""],
  ];
  const entries = STUDENTS.map(({ id, first, last, zip }) => [
    `${first} ${last}_${id}_assignsubmission_file/lab.zip`,
    zip,
  ]);
  const { sheet, out } = await evening(
    entries,
    rows(() => ""),
  );

  const [header, _locked, ...students] = rows(({ score }) => ({ 100: "20", 90: "18", 0: "0" })[score]);
  const set = [header, ...students.slice(0, 28)];
  expect(sheet("moodle-upload.csv")).toEqual(set.map((row) => [0, 1, 3, 4, 7].map((column) => row[column])));
  expect(Object.keys(unzipSync(readFileSync(join(out, "moodle-feedback.zip"))))).toHaveLength(30);
});
