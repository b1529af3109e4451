import { stringify } from "csv-stringify/sync";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { makeFeedbackZip } from "../../src/lms/feedback-zip.js";
import { handInOf } from "../../src/lms/hand-in.js";
import { withRoster } from "../../src/lms/matching/match.js";
import { makeUpload } from "../../src/lms/upload.js";
import { tempFolder } from "../support/files.js";
import { madeUpResults } from "../support/made-up-marks.js";
import { downloaded, read, sentBack } from "./classes.js";

const ENGLISH = {
  header: [
    "Identifier",
    "Full name",
    "Status",
    "Group",
    "Grade",
    "Maximum Grade",
    "Grade can be changed",
    "Last modified (submission)",
    "Last modified (grade)",
    "Feedback comments",
  ],
  participant: "Participant ",
  usual: { status: "Submitted for grading", maximum: "100.00", changeable: "Yes", sent: at("9:00 AM") },
};
const GERMAN = {
  header: [
    "ID",
    "Vollständiger Name",
    "Status",
    "Gruppe",
    "Bewertung",
    "Bestwertung",
    "Bewertung kann geändert werden",
    "Zuletzt geändert (Abgabe)",
    "Zuletzt geändert (Bewertung)",
    "Feedback als Kommentar",
  ],
  participant: "Teilnehmer/in",
  usual: {
    status: "Zur Bewertung abgegeben",
    maximum: "100,00",
    changeable: "Ja",
    sent: "Montag, 5. Oktober 2026, 09:00",
  },
};
const NOTHING = { status: "No submission", sent: "-" };

function at(time) {
  return `Monday, 5 October 2026, ${time}`;
}

/** Students are numbered from 1. */
function worksheet(students, { header, participant, usual } = ENGLISH) {
  const rows = students.map((student, index) => {
    const {
      name,
      status,
      group,
      grade = "",
      maximum,
      changeable,
      sent,
      marked = "-",
    } = { ...usual, ...student };
    return [
      `${participant}${index + 1}`,
      name,
      status,
      group,
      grade,
      maximum,
      changeable,
      sent,
      marked,
      "Well <b>done</b>",
    ];
  });
  const isTeamWork = students.some(({ group }) => group);
  return stringify([header, ...rows].map((row) => (isTeamWork ? row : row.toSpliced(3, 1))));
}

/** By the start of each folder's name: a score, or a score and when its file was uploaded. */
function download(scores) {
  const files = Object.entries(scores).map(([folder, value]) => {
    const [score, time = "09:00:20"] = [value].flat();
    return [
      `${folder}_assignsubmission_file/index.ts`,
      [String(score), { mtime: new Date(`2026-10-05T${time}`) }],
    ];
  });
  return downloaded(Object.fromEntries(files));
}

const marksIn = ({ rows }) => Object.fromEntries(rows.slice(1).map(([, name, mark]) => [name, mark]));

test("in German the worksheet is known by its shape, and comments and other rows stay out of the upload", async () => {
  const students = [
    { name: "=Kim Park", maximum: "20,00" },
    { name: "Ada Byron", maximum: "20,00", grade: "3,00", sent: "-" },
    { name: "Bo Wu", maximum: "20,00", changeable: "Nein" },
  ];
  const { text, about } = sentBack(
    await download({ "=Kim Park_1": 82, "Bo Wu_3": 50 }),
    worksheet(students, GERMAN),
  );
  expect(text).toBe(
    `ID,Vollständiger Name,Bewertung,Bestwertung,Zuletzt geändert (Bewertung)\nTeilnehmer/in1,'=Kim Park,"16,4","20,00",-\n`,
  );
  expect(about).toEqual({ missing: ["Ada Byron"], "upload-locked": ["Bo Wu"] });
});

test.each([
  ["English", "Identifier,Full name,Grade,Scale\nParticipant 1,Kim Park,,Pass\n"],
  ["German", worksheet([{ name: "Kim Park", maximum: "nein\nja" }], GERMAN)],
])("a scale in %s gives no upload file, and the reason", async (_language, sheet) => {
  const { upload, about, results } = sentBack(await download({ "Kim Park_1": 82 }), sheet);
  expect([upload, results.submissions[0].studentName]).toEqual([undefined, "Kim Park"]);
  expect(about).toEqual({ "no-upload": [expect.stringMatching(/graded with a scale/)] });
});

test("a maximum that is no number is refused", () => {
  expect(() => read("Identifier,Grade,Maximum grade\nParticipant 5,,ten\n")).toThrow(/maximum as "ten"/);
});

test("blind marking in another language matches by number", async () => {
  const sheet = `ID,Status,Bewertung,Bestwertung,Änderbar,Geändert (Abgabe),Geändert (Bewertung)\nTeilnehmer/in7,Abgegeben,,100,Ja,,-\n`;
  expect(sentBack(await download({ Teilnehmerin_7: 82 }), sheet).rows[1]).toEqual([
    "Teilnehmer/in7",
    "82",
    "100",
    "-",
  ]);
});

describe("team work", () => {
  const students = [
    { name: "Kim", group: "Team 1.1", ...NOTHING },
    { name: "Sam", group: "Team 11" },
    { name: "Ann", group: "R&D: O'Neil's " },
    { name: "Bo", group: "R&D: O'Neil's " },
    { name: "Zoë", group: "Équipe_3" },
    { name: "Lou", group: "Default group" },
  ];
  const teams = () =>
    download({ "Team 11_1": 95, "Ramp;D ONeils _2": 65, "Équipe 3_3": 88, "Default group": 70 });

  test.each([ENGLISH, GERMAN])(
    "a group's number is never a participant's: $participant",
    async (language) => {
      const sent = sentBack(await teams(), worksheet(students, language));
      expect(marksIn(sent)).toEqual({ Sam: "95", Ann: "65", Bo: "65", Zoë: "88", Lou: "70" });
      expect(sent.about).toEqual({ missing: ["Kim"] });
    },
  );

  test("nor when the worksheet has lost its groups", async () => {
    const sheet = worksheet(students.map(({ name }) => ({ name })));
    const { upload, about } = sentBack(await teams(), sheet);
    expect([upload, about.ambiguous.sort()]).toEqual([undefined, ["Ann", "Kim", "Sam"]]);
  });

  test("of two groups with one name, the one that handed in gets the mark", async () => {
    const sheet = worksheet([
      { name: "Kim", group: "A", ...NOTHING },
      { name: "Sam", group: "A" },
    ]);
    expect(marksIn(sentBack(await download({ A_9: 65 }), sheet))).toEqual({ Sam: "65" });
  });

  test("feedback goes to each member under their own number, and without the worksheet to nobody", async () => {
    const pageOf = ({ score }, student) => `${student.name} has ${score}`;
    const { results } = sentBack(await teams(), worksheet(students));
    const files = unzipSync((await makeFeedbackZip(results, pageOf)).content);
    expect(Object.fromEntries(Object.entries(files).map(([name, page]) => [name, strFromU8(page)]))).toEqual({
      "sam_2_assignsubmission_file_feedback.html": "Sam has 95",
      "ann_3_assignsubmission_file_feedback.html": "Ann has 65",
      "bo_4_assignsubmission_file_feedback.html": "Bo has 65",
      "zoe_5_assignsubmission_file_feedback.html": "Zoë has 88",
      "lou_6_assignsubmission_file_feedback.html": "Lou has 70",
    });
    expect(await makeFeedbackZip(await teams(), pageOf)).toBeUndefined();
  });
});

test.each([
  [
    ENGLISH,
    "Draft (not submitted) - 1 day late",
    "Submitted for grading - Extension granted until: Monday, 12 October 2026, 5:00 PM",
  ],
  [
    GERMAN,
    "Entwurf (nicht abgegeben) - 1 Tag zu spät",
    "Abgegeben - Verlängertes Abgabeende bis: Montag, 12. Oktober 2026, 17:00",
  ],
])("a draft is named, and lateness and extensions are read: %#", async (language, draft, extended) => {
  const sheet = worksheet(
    [
      { name: "Kim", status: draft },
      { name: "Sam", status: extended },
    ],
    language,
  );
  const { about, results } = sentBack(await download({ Kim_1: 90, Sam_2: 80 }), sheet);
  const time = { time: "2026-10-05T09:00:00", namesZone: false };
  expect(about).toEqual({ "moodle-draft": ["Kim"] });
  expect(results.roster.students.map((student) => handInOf({}, student))).toEqual([
    { ...time, isFlaggedLate: true, extendedTo: undefined },
    { ...time, isFlaggedLate: false, extendedTo: "2026-10-12T17:00:00" },
  ]);
});

describe("a second round", () => {
  test("a worksheet that is older than the work is told, though the zip is in another zone", async () => {
    const marked = await download({
      Kim_1: [90, "11:00:20"],
      Sam_2: [80, "11:00:50"],
      Ann_3: [70, "11:05:00"],
      Bo_4: 60,
    });
    const sheet = worksheet([{ name: "Kim" }, { name: "Sam" }, { name: "Ann" }, { name: "Bo", ...NOTHING }]);
    expect(sentBack(marked, sheet).about).toEqual({ "moodle-older-than-work": ["Bo", "Ann"] });
  });

  test("a mark given by hand stays, one for older work is replaced, and a reopened attempt is named", async () => {
    const sheet = worksheet([
      { name: "Kim", grade: "55.00", marked: at("10:00 AM") },
      { name: "Sam", grade: "55.00", marked: at("8:00 AM") },
      { name: "Ann", grade: "55.00", marked: at("10:00 AM") },
      { name: "Bo", status: "Reopened" },
    ]);
    const marks = { Ann: { score: 75, maxScore: 100, decided: true } };
    const sent = sentBack(await download({ Kim_1: 90, Sam_2: 80, Ann_3: 70 }), sheet, { marks });
    expect(marksIn(sent)).toEqual({ Sam: "80", Ann: "75" });
    expect(sent.about).toEqual({
      "marked-by-hand": ["Kim"],
      "upload-replaces": ["Sam", "Ann"],
      "moodle-not-in-download": ["Bo"],
    });
    expect(sent.results.roster.missing).toEqual([]);
  });

  test("a regrade replaces the marks that came from an earlier upload file, and asks for a fresh worksheet", async () => {
    const store = tempFolder();
    const before = worksheet([{ name: "Kim" }, { name: "Sam" }]);
    const after = worksheet(["Kim", "Sam"].map((name) => ({ name, grade: "80.00", marked: at("10:00 AM") })));
    expect(sentBack(await download({ Kim_1: 80, Sam_2: 70 }), before, { store }).about).toEqual({});

    const regraded = await download({ Kim_1: 90, Sam_2: 70 });
    expect(sentBack(regraded, before, { store }).about).toEqual({ "moodle-older-than-upload": ["Kim"] });
    expect(marksIn(sentBack(regraded, after, { store }))).toEqual({ Kim: "90" });
  });
});

test("a download without folders, another assignment's worksheet and an excuse are each told", async () => {
  const flat = await downloaded({
    "Kim_1_assignsubmission_file_index.ts": "90",
    "Sam_2_assignsubmission_file_lab.zip": "80",
  });
  const sheet = worksheet([{ name: "Kim" }, { name: "Sam" }]);
  expect(sentBack(flat, sheet, { marks: { Sam: "excused" } }).about).toEqual({
    "moodle-flat": ["Kim-1"],
    "excuse-by-hand": ["Sam"],
  });
  expect(sentBack(await download({ Kim_31: 90 }), sheet).about).toHaveProperty("moodle-other-worksheet");
});

test("a sheet that the last release stored still gives a right upload file", () => {
  const rows = [
    GERMAN.header.toSpliced(3, 1),
    ["Teilnehmer/in1", "Kim", "Abgegeben", "", "20,00", "Ja", "-", "-", "Gut"],
  ];
  const upload = {
    platform: "moodle",
    rows,
    column: 3,
    maximum: "20,00",
    locked: [],
    labels: [0, 1, 2, 4, 5, 6, 7],
    delimiter: ",",
    bom: false,
  };
  const marked = madeUpResults([{ id: "Kim-1", identity: { name: "Kim", moodleId: "1" }, score: 50 }]);
  const results = withRoster(marked, { students: [{ name: "Kim", moodleId: "1", row: 1 }], upload });
  const { content } = makeUpload(results, ({ submission }) => submission && results.submissions[0]);
  expect(content.split("\r\n")[1]).toBe('Teilnehmer/in1,Kim,10,"20,00",-');
});

test("in French, groups are found behind the dates of overrides, and a later deadline is an extension", async () => {
  const day = (number) => `"lundi ${number} octobre 2026, 17:00"`;
  const row = (number, name, due, group) =>
    `Participant${number},${name},Remis pour évaluation,-,${day(due)},-,${group},,"20,00",Oui,${day(5)},-`;
  const sheet = [
    "Identifiant,Nom complet,Statut,Dès le,Date limite,Date butoir,Groupe,Note,Note maximale,Modifiable,Modifié (travail),Modifié (note)",
    row(1, "Kim", 5, "A"),
    row(2, "Sam", 5, "B"),
    row(3, "Zoé", 12, "B"),
  ].join("\n");
  const sent = sentBack(await download({ A_2: 50, B_1: 100 }), sheet);
  expect(marksIn(sent)).toEqual({ Kim: "10", Sam: "20", Zoé: "20" });
  expect(sent.results.roster.students.map(({ extendedTo }) => extendedTo)).toEqual([
    undefined,
    undefined,
    "2026-10-12T17:00:00",
  ]);
});
