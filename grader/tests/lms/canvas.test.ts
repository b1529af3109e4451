import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { latenessDoubts } from "../../src/lms/doubts.js";
import { makeFeedbackZip } from "../../src/lms/feedback-zip.js";
import { howToGetUpload } from "../../src/lms/upload.js";
import { madeUpResults } from "../support/made-up-marks.js";
import { downloaded, read, sentBack } from "./classes.js";

describe("the gradebook", () => {
  const CANVAS = `Student;ID;SIS Login ID;Section;Notes;Lab 1 (730);Lab 2 (731);Current Score
;;;;;Manual Posting;;
    Points Possible;;;;;5,00;7,50;(schreibgeschützt)
Park, Kim;11;kim;A;Ill;4,50;1,00;90,00
Roy, Ann;12;ann;A;;4,50;2,00;90,00
Testteilnehmer;13;${"0a".repeat(20)};A;;;;
`;
  // As the last release stored it, with no platform named.
  const kim = madeUpResults([{ id: "a", identity: { canvasId: "11" }, score: 85 }]);

  test("the column is asked for unless it is clear", () => {
    expect(() => read(CANVAS)).toThrow(/--column "Lab 1 \(730\)"\n {2}--column "Lab 2 \(731\)"$/);
    expect(() => read(CANVAS, "Lab")).toThrow(/does not name/);
    expect(() => read("Name\nKim\n", "Lab")).toThrow(/--column picks a column/);
    for (const roster of [read(CANVAS, "lab 2"), read(CANVAS, "731"), read(CANVAS, undefined, ["Lab 2"])])
      expect(roster.upload.column).toBe(6);
  });

  test("only what is being set goes back, in the file's own notation, and a replaced mark is told", () => {
    const { text, about } = sentBack(kim, CANVAS, { column: "Lab 2" });
    expect(text).toBe(
      "Student;ID;SIS Login ID;Section;Lab 2 (731)\n    Points Possible;;;;7,50\nPark, Kim;11;kim;A;6,38\n",
    );
    expect(about).toEqual({ "upload-replaces": ["Park, Kim"], missing: ["Roy, Ann"] });
  });

  test("a student who is excused gets EX, and is no longer missed", () => {
    const { text, about } = sentBack(kim, CANVAS, { column: "731", marks: { "Roy, Ann": "excused" } });
    expect([text.split("\n").at(-2), about.missing]).toEqual(["Roy, Ann;12;ann;A;EX", undefined]);
  });

  test("a maximum is read however Excel shows it, and one that is no number is refused", () => {
    const outOf = (maximum) => sentBack(kim, CANVAS.replace("7,50", maximum), { column: "731" });
    expect(outOf("2,00E+01").text).toContain(";kim;A;17\n");
    expect(() => outOf("#VALUE!")).toThrow(/maximum as "#VALUE!"/);
  });

  test("with no maximum, marks are out of the course's total even where a check was dropped", () => {
    const marks = { "Park, Kim": { score: 40, maxScore: 80 } };
    const { text, about } = sentBack(kim, CANVAS.replace("7,50", ""), { column: "731", marks });
    expect([text.split("\n").at(-2), about["upload-unscaled"]]).toEqual([
      "Park, Kim;11;kim;A;50",
      ["They are out of 100."],
    ]);
  });

  test("columns that were moved are still found", () => {
    const moved = "Lab (731),Section,SIS Login ID,ID,Student\n10,,,,Points Possible\n,A,kim,11,Kim Park\n";
    expect(sentBack(kim, moved).text).toContain("\n8.5,A,kim,11,Kim Park");
    expect(read(moved).students.map(({ name }) => name)).toEqual(["Kim Park"]);
  });
});

const gradebook = (cell = "", posting = "") => `Student,ID,SIS Login ID,Section,Lab (731)
,,,,${posting}
    Points Possible,,,,100.00
"Lee, Sam",4418,sam,A,${cell}
"Park, Kim",4417,kim,A,${cell}
`;

describe("a group", () => {
  test("only the named member's row is sent, since a blank would clear the group's mark", async () => {
    const { rows, about } = sentBack(await downloaded({ "team1_4417_90210_lab.ts": "88" }), gradebook());
    expect(rows.slice(2)).toEqual([["Park, Kim", "4417", "kim", "A", "88"]]);
    expect(about).toEqual({ "canvas-teammate": ["Lee, Sam"] });
  });

  test("a teammate's own mark would become everyone's, and the teacher is told", async () => {
    const marks = { "Lee, Sam": { score: 50, maxScore: 100 } };
    const { about } = sentBack(await downloaded({ "team1_4417_90210_lab.ts": "88" }), gradebook(), { marks });
    expect(about).toEqual({ "canvas-group-mark": ["Lee, Sam"] });
  });

  test("the teacher's own sheet can name its members, if the sender is one", async () => {
    const sheet =
      "Name,Canvas ID,Group name\nKim,4417,Team 1\nSam,4418,Team 1\nAnn,4419,Team 2\nBo,4420,Team 3\n";
    const marked = await downloaded({ "team1_4417_1_lab.ts": "88", "team2_4420_2_lab.ts": "65" });
    expect(sentBack(marked, sheet).results.submissions.map(({ studentName }) => studentName)).toEqual([
      "Kim and Sam",
      undefined,
    ]);
  });
});

test("anonymous marking: there is no upload file, and nobody is said to have handed in nothing", async () => {
  const marked = await downloaded({ "anon_Xy3k9_90210_lab.ts": "88" });
  const { upload, about, results } = sentBack(marked, gradebook("N/A", "Manual Posting (Punkte verborgen)"));
  expect([upload, results.roster.missing]).toEqual([undefined, []]);
  expect(about["no-upload"]).toEqual([expect.stringMatching(/no import while marking is anonymous/)]);
});

test("without its gradebook the teacher learns how to get an upload file, and with a penalty, of the late policy", async () => {
  const marked = await downloaded({ "parkkim_LATE_4417_90210_lab.ts": "88" });
  expect(howToGetUpload(marked)).toMatch(/--roster the Canvas gradebook/);
  expect(howToGetUpload(sentBack(marked, gradebook()).results)).toBeUndefined();
  expect(latenessDoubts(marked).map(({ kind }) => kind.heading)).toEqual([
    expect.stringMatching(/second time/),
  ]);
});

test("feedback answers a zip with a zip and source with text, under names whose first two numbers are Canvas's", async () => {
  const marked = await downloaded({
    "team_7_4417_90210_1_lab.zip": "88",
    "leesam_4418_90211_index.ts": "65",
    "leesam_4418_90212_notes.pdf": "",
    "LATE_anon_Xy3k9_90213_lab.zip": "50",
    "raylou_4419_text.html": "",
  });
  const pageOf = ({ id }) =>
    `<head><style>p{}</style></head><h1>${id}</h1><p>Use Array&lt;T&gt; &amp; &#39;x&#39;</p>`;
  const { name, content, purpose } = await makeFeedbackZip(marked, pageOf);
  const files = unzipSync(content);
  expect([name, purpose]).toEqual(["canvas-feedback.zip", expect.stringContaining("3 of 4 submissions")]);
  expect(Object.keys(files).sort()).toEqual([
    "anon_Xy3k9_90213_feedback.zip",
    "leesam_4418_90211_feedback.txt",
    "team_4417_90210_feedback.zip",
  ]);
  expect(strFromU8(files["leesam_4418_90211_feedback.txt"])).toBe("leesam-4418\nUse Array<T> & 'x'\n");
  expect(strFromU8(unzipSync(files["team_4417_90210_feedback.zip"])["feedback.html"])).toContain(
    "<h1>team_7-4417</h1>",
  );
  expect((await makeFeedbackZip(marked, pageOf)).content).toEqual(content);
});
