import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { markRows } from "../../src/model/mark-rows.js";
import { rounded } from "../../src/model/points.js";
import { applyDecisions } from "../../src/teacher/decisions/apply-decisions.js";
import { readDecisions } from "../../src/teacher/decisions/decisions-file.js";
import { readFiles, tempFolder, writeFiles } from "../support/files.js";
import { randomFrom } from "../support/honest-answers.js";
import { marked, merged, STUDENTS, sheet, smallClass, totals, wrongArea } from "../support/made-up-class.js";
import { check } from "../support/made-up-results.js";

const HEADER = "Student,Exercise,Check,Set,Add,Submission,Comment,File,Line";
const folder = tempFolder();

function decide(content, results = smallClass()) {
  writeFiles(folder, { "decisions.csv": content });
  const decided = applyDecisions(
    results,
    { students: STUDENTS },
    readDecisions(join(folder, "decisions.csv")).rows,
  );
  const finals = Object.fromEntries(
    markRows(decided.results).map(({ name, final }) => [name.split(" ")[0], final]),
  );
  const textOf = ({ score, maxScore, excused, held }) =>
    (excused ? "EX" : `${score ?? "-"}/${maxScore}`) + (held ? " held" : "");
  return {
    finals,
    marks: Object.fromEntries(Object.entries(finals).map(([name, final]) => [name, textOf(final)])),
    said: decided.doubts.map(({ row, message }) => `${row.line}: ${message}`),
  };
}

const rows = (...lines) => [HEADER, ...lines].join("\n");
const PLAIN = {
  Ann: "100/100",
  Bob: "80/100",
  Cy: "80/100",
  Di: "80/100",
  Ed: "-/100",
  Flo: "-/100",
  mystery: "100/100",
};

describe("a row", () => {
  test.each([
    ["sets the whole mark", ["bmoss,,,91.5"], { Bob: "91.5/100" }],
    ["sets an exercise", ["Bob Moss,1,,55"], { Bob: "95/100" }],
    ["sets a check, by its title", ["BMOSS,,Area,15"], { Bob: "95/100" }],
    ["sets a share", ["bmoss,02-pets,,50%"], { Bob: "60/100" }],
    ["adds and takes off", ["bmoss,,,,+5", "bmoss,shapes,behaviour/sum,,−2.5"], { Bob: "82.5/100" }],
    ["adds after it sets", ["bmoss,,,,5", "bmoss,,,50"], { Bob: "55/100" }],
    ["stops at 0", ["bmoss,,,,-500"], { Bob: "0/100" }],
    ["finds a student by an id that lost its zeros", ["7,,,1"], { Ann: "1/100" }],
    ["finds a student by email", ["Ann@Example.org,,,1"], { Ann: "1/100" }],
    ["excuses", ["evale,,,ex", "alee,,,EX"], { Ed: "EX", Ann: "EX" }],
    ["excuses from an exercise", ["bmoss,pets,,EX"], { Bob: "40/60" }],
    [
      "marks work that is missing or not graded",
      ["evale,,,0", "fzoe,shapes,,50", "fzoe,pets,,20"],
      { Ed: "0/100", Flo: "70/100" },
    ],
    ["is about a whole group", ["Owls,,,,5"], { Cy: "85/100", Di: "85/100" }],
    ["is about one member", ["Owls,,,70", "droe,,,60", "cpark,,,,1"], { Cy: "71/100", Di: "60/100" }],
    ["says whose work it is", ["evale,,,,-1,mystery"], { Ed: "99/100", mystery: undefined }],
    ["makes a pair", ["alee,,,,,alee", "evale,,,,,alee"], { Ed: "100/100" }],
    [
      "gives everyone a check, unless they have their own mark for it",
      ["*,shapes,area,20", "bmoss,shapes,area,10"],
      { Bob: "90/100", Cy: "100/100", Di: "100/100" },
    ],
    [
      "adds for everyone who has a mark, up to the maximum",
      ["*,,,,5"],
      { Bob: "85/100", Cy: "85/100", Di: "85/100" },
    ],
    [
      "drops a check",
      ["*,shapes,area,EX"],
      { Ann: "80/80", Bob: "80/80", Cy: "80/80", Di: "80/80", mystery: "80/80" },
    ],
    ["may repeat another, or hold only a name", ["bmoss,,,50", "Bob Moss,,,50.0", "alee"], { Bob: "50/100" }],
  ])("%s", (_name, lines, changes) => {
    const { marks, said } = decide(rows(...lines));
    expect(marks).toEqual({ ...PLAIN, ...changes });
    expect(said).toEqual([]);
  });

  test.each([
    ["names nobody", ["", "bmos,,,50"], /^3: "bmos" is nobody.*Did you mean "bmoss"/, {}],
    ["holds only a name that fits nobody", ["zed"], /^2: "zed" is nobody/, {}],
    ["has no student", [",,,50"], /^2: Student is empty/, {}],
    ["names no exercise", ["bmoss,shaeps,,50"], /^2: .*Did you mean "shapes"/, {}],
    ["names no check", ["bmoss,pets,area,5"], /^2: No check/, {}],
    ["names no submission", ["evale,,,,,mistery"], /^2: .*Did you mean "mystery"/, {}],
    ["decides nothing", ["bmoss,shapes"], /^2: .*no Set, Add or Comment/, {}],
    ["adds to no mark", ["evale,,,,5"], /^2: Ed Vale has no graded work/, {}],
    ["sets half of no mark", ["fzoe,pets,,5"], /^2: Flo Zoë has no graded work/, {}],
    ["holds no number", ["bmoss,,,lots"], /^2: Set must be/, { Bob: "80/100 held" }],
    ["holds a number that became a date", ["bmoss,,,07.05.2026"], /^2: Set must be/, { Bob: "80/100 held" }],
    ["has a sign under Set", ["bmoss,,,+5"], /^2: Set must be/, { Bob: "80/100 held" }],
    [
      "passes the maximum",
      ["bmoss,pets,,41"],
      /^2: Set is 41, and the most there is 40/,
      { Bob: "80/100 held" },
    ],
    [
      "has too many cells",
      ["bmoss,,,50,,,Good,,,work"],
      /^2: "work" stands under no heading/,
      { Bob: "80/100 held" },
    ],
    [
      "contradicts another",
      ["bmoss,,,50", "Bob Moss,,,EX"],
      /^2: .*contradicts line 3.*\n3: .*line 2/,
      { Bob: "80/100 held" },
    ],
    [
      "gives one student two submissions",
      ["evale,,,,,mystery", "evale,,,,,alee"],
      /^2: Its Submission contradicts line 3/,
      { Ed: "-/100 held" },
    ],
    [
      "is overruled",
      ["bmoss,pets,,,-5", "bmoss,,,70"],
      /^2: It changes nothing, since line 3/,
      { Bob: "70/100" },
    ],
    ["adds twice", ["bmoss,,,,5", "bmoss,,,,5"], /^3: It repeats line 2/, { Bob: "90/100" }],
    ["is cut to the maximum", ["bmoss,,,,25"], /^2: .*stops at 100/, { Bob: "100/100" }],
    [
      "comments on a line that is not there",
      ["bmoss,shapes,,,,,Hm,index.ts,99"],
      /^2: .*no such file or line/,
      {},
    ],
  ])("that %s is named by its line", (_name, lines, message, changes) => {
    const { marks, said } = decide(rows(...lines));
    expect(said.join("\n")).toMatch(message);
    expect(marks).toEqual({ ...PLAIN, ...changes });
  });

  test("that forgives a check names those that still wait on it", () => {
    const sum = check("sum", { status: "skipped", waitingOn: wrongArea.id });
    const results = smallClass({ bmoss: marked("bmoss", { area: wrongArea, sum }) });
    expect(decide(rows("*,,area,EX"), results).said).toEqual(['2: For 1 submission: "sum".']);
    expect(decide(rows("*,,area,EX", "*,,sum,EX"), results).said).toEqual([]);
  });

  test("places its comment by as much as it says", () => {
    const { finals } = decide(
      rows("bmoss,shapes,,,,,One,,2", "bmoss,,,,,,Two,02-pets\\src\\index.ts,1", "*,,,,,,All"),
    );
    expect(finals.Bob.comments).toEqual([
      { text: "All" },
      { text: "One", exercise: "shapes", location: { file: "src/index.ts", line: 2 } },
      { text: "Two", exercise: "pets", location: { file: "src/index.ts", line: 1 } },
    ]);
  });
});

describe("the file", () => {
  const text = 'Student;Add;Comment\r\nFlo Zoë;;"Schön;\n\'=gut"\r\nbmoss;-2,5;\r\n';
  test.each([
    ["with semicolons and decimal commas", text],
    ["in Windows-1252", Buffer.from(text, "latin1")],
    ["in UTF-16, with tabs", Buffer.from(`\ufeff${text.replace(/;(?!\n)/g, "\t")}`, "utf16le")],
    [
      "under a title, with empty rows and a column of notes",
      `sep=;\nLab 1;;\n;;\n${text.replace("Student;Add;Comment", " STUDENT ;add;comment;My notes")};;;\n`,
    ],
  ])("is read %s", (_name, content) => {
    const { marks, finals, said } = decide(content);
    expect([marks.Bob, finals.Flo.comments, said]).toEqual(["77.5/100", [{ text: "Schön;\n=gut" }], []]);
  });

  test.each(["Sett", "Mark"])("does not pass over a column called %s", (heading) => {
    expect(decide(`Student,${heading}\nbmoss,50`).said).toEqual([
      expect.stringContaining(`"${heading}" is not one that is read`),
    ]);
  });

  test.each([
    ["Name,Set\nbmoss,1", /no heading Student/],
    ["Student,Set,set\nbmoss,1,2", /two columns called Set/],
    [Buffer.from("504b0304", "hex"), /workbook/],
  ])("%s is refused", (content, message) => {
    expect(() => decide(content)).toThrow(message);
  });
});

test("whatever is decided, the steps lead to a mark within its limits, in any order of the rows", () => {
  const random = randomFrom(13);
  const pick = (items) => items[Math.floor(random() * items.length)];
  for (let round = 0; round < 150; round++) {
    const lines = Array.from({ length: 5 }, () =>
      [
        pick(["*", "bmoss", "Owls", "cpark", "evale", "fzoe"]),
        pick([",", "shapes,", "pets,", "shapes,area"]),
        pick(["EX,", "0,", "12.25,", ",0.1", ",-33", ",60", "10,1.5"]),
      ].join(),
    );
    const { finals, marks } = decide(rows(...lines));
    expect(decide(rows(...lines.toReversed())).marks, lines.join("\n")).toEqual(marks);
    for (const [name, { score, maxScore, steps }] of Object.entries(finals)) {
      if (score === undefined) continue;
      const start = Number.parseFloat(PLAIN[name]) || 0;
      expect(rounded(steps.reduce((sum, { change }) => sum + change, start)), lines.join("\n")).toBe(score);
      expect(score >= 0 && score <= maxScore).toBe(true);
    }
  }
});

describe("through the command", () => {
  test("marks and comments reach each output, and reasons reach none", async () => {
    const decisions = [
      "Student,Exercise,Set,Add,Comment,Line,Reason",
      'bmoss,shapes,,5,"<b>Nearly</b>",2,SECRET appeal',
      "droe,,,-10,For Di alone,,SECRET absent",
      "evale,,EX,,Get well,,SECRET ill",
      "fzoe,,50,,,,SECRET by hand",
      "nobody,,1",
    ].join("\n");
    const out = tempFolder({ "decisions.csv": decisions });
    const { code, said } = await merged(smallClass(), out);
    expect(code).toBe(0);
    expect(said).toMatch(/could not be followed \(1\) - line 6 \(nobody\)/);
    expect(said).not.toMatch(/Not graded \(|Handed in nothing/);
    expect(totals(out)).toEqual({
      "Ann Lee": "100",
      "Bob Moss": "85",
      "Cy Park": "80",
      "Di Roe": "70",
      "Ed Vale": "EX",
      "Flo Zoë": "50",
      mystery: "100",
    });
    expect(sheet(out, "gradebook.csv")[1]).toMatchObject({
      shapes: "45",
      Grader: "80",
      Steps: "01-shapes: 5 points added (+5).",
    });

    const { "decisions.csv": unchanged, ...files } = readFiles(out);
    expect(unchanged).toBe(decisions);
    expect(JSON.stringify(files)).not.toContain("SECRET");
    expect(JSON.parse(files["results.json"]).submissions[1]).toMatchObject({
      score: 80,
      final: { score: 85 },
    });
    expect(files["feedback/bmoss.html"]).toMatch(
      /Marked by the grader.*80.*5 points added.*Final mark.*85.*const by.*&lt;b&gt;Nearly/s,
    );
    expect(files["feedback/evale.html"]).toMatch(/Excused.*Get well/s);
    expect(files["feedback/Owls-droe.html"]).toContain("For Di alone");
    expect(files["feedback/Owls.html"]).not.toContain("For Di alone");
  });

  test("a decision is named once its work or its score has changed, until it is confirmed", async () => {
    const out = tempFolder();
    await merged(smallClass(), out);
    const decisions = "Student,Exercise,Set,Add,Reason\nalee,pets,,-1,\nbmoss,,,5,\nOwls,,,5,\nevale,,0,,\n";
    writeFiles(out, { "decisions.csv": decisions });
    const later = smallClass({
      alee: marked("alee", { text: "only shapes changed" }),
      bmoss: marked("bmoss", { area: wrongArea, text: "again" }),
      evale: marked("evale"),
      Owls: marked("Owls", { sum: check("sum") }),
    });
    const named =
      /changed since \(3\) - line 3 \(bmoss\): The work has changed.* line 4 \(Owls\): The grader gave 80 .* gives 90.* line 5 \(evale\): There was no graded work/;
    expect((await merged(later, out)).said).toMatch(named);
    expect((await merged(later, out)).said).toMatch(named);
    expect(totals(out)).toMatchObject({ "Bob Moss": "85", "Cy Park": "95", "Ed Vale": "0" });
    writeFiles(out, {
      "decisions.csv": decisions
        .replace("bmoss,,,5,", "bmoss,,,5.00,")
        .replace(/(Owls|evale).*/g, "$&still right"),
    });
    expect((await merged(later, out)).said).toMatch(/changed since \(1\) - line 3/);
  });

  test("--decisions must be there, and a file that it passes over is named", async () => {
    const out = tempFolder({ "decisions.csv": "Student,Set\nalee,1", "mine.csv": "Student,Set\nalee,2" });
    const absent = await merged(smallClass(), out, ["--decisions", join(out, "mien.csv")]);
    expect([absent.code, absent.stderr]).toEqual([2, expect.stringContaining("no such file")]);
    expect((await merged(smallClass(), out, ["--decisions", join(out, "mine.csv")])).said).toMatch(
      /not read \(1\) - \S*decisions\.csv/,
    );
    expect(readFileSync(join(out, "gradebook.csv"), "utf8")).toContain("Set to 2");
  });
});
