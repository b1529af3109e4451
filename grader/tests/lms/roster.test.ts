import { join } from "node:path";
import { parse } from "csv-parse/sync";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { withRoster } from "../../src/intake/roster/match.js";
import { readAnyRoster } from "../../src/lms/platforms.js";
import { fillUpload } from "../../src/lms/upload.js";
import { InputError } from "../../src/model/errors.js";
import { gradebook } from "../../src/teacher/gradebook.js";
import { seededRandom } from "../../src/testing.js";
import { tempFolder } from "../support/files.js";
import { madeUpResults } from "../support/made-up-marks.js";

// Every student here is made up.

function read(content, typed = undefined, titles = []) {
  return readAnyRoster(join(tempFolder({ "roster.csv": content }), "roster.csv"), { typed, titles });
}

/** Who each submission went to. A submission is its id, or its id and identity. */
function match(roster, submissions) {
  const marks = submissions.map((each) => (typeof each === "string" ? { id: each } : each));
  const results = withRoster(madeUpResults(marks), read(roster));
  return { ...results.roster, to: results.submissions.map(({ studentName }) => studentName) };
}

describe("a teacher's own sheet", () => {
  const CLEAN = 'Name,Student ID,Username\n"Šimek, Zoë",007,zoe\nKim O’Park,1002,kim\n';
  const SEMICOLONS = "Name;Student ID;Username\r\nŠimek, Zoë;007;zoe\r\nKim O’Park;1002;kim\r\n";
  test.each([
    ["clean", CLEAN],
    ["with a byte-order mark", `\ufeff${CLEAN}`],
    ["as Unicode text", iconv.encode(SEMICOLONS.replaceAll(";", "\t"), "utf16le", { addBOM: true })],
    ["in Windows-1252", iconv.encode(SEMICOLONS, "windows-1252")],
    ["with a sep= line", `sep=;\r\n${SEMICOLONS}`],
    ["under a title", `Student;;\r\nYear 2, spring;;\r\n;;\r\n${SEMICOLONS};;\r\n`],
    ["with old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    ["typed by hand", ' STUDENT_id , name , USERNAME\n="007", "Šimek, Zoë", @zoe\n\n1002 , Kim O’Park , kim'],
  ])("%s", (_name, content) => {
    expect(read(content)).toEqual({
      students: [
        { name: "Šimek, Zoë", id: "007", login: "zoe" },
        { name: "Kim O’Park", id: "1002", login: "kim" },
      ],
    });
  });

  test.each([
    ["Name\nPark, Kim\n", "Park, Kim"],
    ["Surname,First name\nPark,Kim\n", "Kim Park"],
    ["Name;Vorname\nPark;Kim\n", "Kim Park"],
    ["Name,Surname\nKim,Park\n", "Kim Park"],
    ["Nom;Prénom\nPark;Kim\n", "Kim Park"],
  ])("the name in %j", (content, name) => {
    expect(read(content).students).toEqual([{ name }]);
  });

  test.each([
    ["a workbook", Buffer.from("504b030414000000", "hex"), /\.xlsx.*\n.*CSV UTF-8/],
    ["an empty file", "", /no heading/],
    ["no header", "Kim Park,kim\n", /no heading/],
    ["only a header", "Name,Username\n", /no students/],
    ["a comma that shifts a row", "Name,Username\nPark, Kim,kim\n", /more cells/],
    ["an open quote", 'Name,Username\n"Kim Park,kim\nAda,ada\n', /never closed/],
    ["a Moodle scale", "Identifier,Grade,Scale\nParticipant 1,,Pass\n", /scale/],
  ])("%s is refused", (_name, content, message) => {
    expect(() => read(content)).toThrow(message);
    expect(() => read(content)).toThrow(InputError);
  });
});

describe("matching", () => {
  test("GitHub Classroom: hyphens in both the prefix and the login", () => {
    const roster = `"identifier","github_username","github_id","name"
"Kim Park","kim","1","xX_k_Xx"\n"Lee Kim","Lee-Kim","2",""\n"Ada Byron","ada","3",""\n"Ben Unlinked","","",""\n"Cho Away","cho","4",""`;
    const outcome = match(roster, ["lab-1-kim", "lab-1-lee-kim", "lab-1-ada", "lab-1-other-cho"]);
    expect(outcome.to).toEqual(["Kim Park", "Lee Kim", "Ada Byron", undefined]);
    expect(outcome).toMatchObject({ missing: ["Ben Unlinked", "Cho Away"], unmatched: ["lab-1-other-cho"] });
  });

  test("Classroom 50: staff are left out, and a row for each attempt is one student", () => {
    const roster =
      "username,first_name,last_name,role,score\nkim,Kim,Park,student,1\nkim,Kim,Park,student,2\nprof,Pat,Prof,teacher,\n";
    expect(match(roster, ["web1-lab2-kim"])).toMatchObject({ to: ["Kim Park"], missing: [], ambiguous: [] });
  });

  test("a group's repository counts for all its members", () => {
    const roster = "github_username,student_repository_name\nkim,lab-reds\nada,lab-reds\n";
    expect(match(roster, ["lab-reds"])).toMatchObject({ to: ["kim and ada"], missing: [], ambiguous: [] });
  });

  test("a login that the platform's naming gives is never cut further", () => {
    const cloned = (login) => ({ id: login, identity: { login } });
    const roster = "Name,ID,Username,Group name\nKim,1002,kim,\nAda,1003,ada-1002,\nBen,1004,ben,The Reds\n";
    expect(match(roster, ["lee-kim", "ada-1002", "the-reds"].map(cloned)).to).toEqual([
      undefined,
      "Ada",
      "Ben",
    ]);
  });

  test("ids come before logins, and logins before names", () => {
    const roster = "Name,Student ID,Username\nKim Park,4417,kp\nAda Byron,4418,kim-park\n";
    expect(match(roster, ["004417_kim-park"]).to).toEqual(["Kim Park"]);
    expect(match(roster, ["kim-park"]).to).toEqual(["Ada Byron"]);
  });

  test("names match in either order, whatever their accents", () => {
    const submissions = [{ id: "a", identity: { name: "delacruzana", canvasId: "9" } }, "MULLER_Zoe"];
    expect(match("Name\nAna de la Cruz\nZoë Müller\n", submissions).to).toEqual([
      "Ana de la Cruz",
      "Zoë Müller",
    ]);
  });

  test("a namesake with another platform id is somebody else", () => {
    const roster = 'Student,ID,SIS Login ID,Section\n"Park, Kim",1,kim,A\n';
    expect(match(roster, [{ id: "a", identity: { name: "parkkim", canvasId: "2" } }]).unmatched).toEqual([
      "a",
    ]);
  });

  test("doubt either way round is reported", () => {
    const outcome = match("Name\nKim Park\nKim Park\nAda Byron\n", ["kim park", "Ada Byron", "byron-ada"]);
    expect(outcome).toMatchObject({ to: [undefined, undefined, undefined], missing: [], unmatched: [] });
    expect(outcome.ambiguous).toEqual([
      { submissions: ["kim park"], students: ["Kim Park", "Kim Park"] },
      { submissions: ["Ada Byron", "byron-ada"], students: ["Ada Byron"] },
    ]);
    expect(match("Username\nkim\nlee-kim\n", ["lab-lee-kim"]).ambiguous).toHaveLength(1);
  });

  test("in classes of overlapping logins, nobody gets another's repository", () => {
    for (let seed = 0; seed < 30; seed += 1) {
      const random = seededRandom(`logins ${seed}`);
      const words = (most) =>
        Array.from({ length: random.integer(1, most) }, () => random.pick([..."abcd"])).join("-");
      const logins = [...new Set(Array.from({ length: 12 }, () => words(3)))];
      const handedIn = logins.filter(() => random.integer(0, 3) > 0);
      const prefix = words(2);
      const { to } = match(
        `Username\n${logins.join("\n")}`,
        handedIn.map((login) => `${prefix}-${login}`),
      );
      expect(to).toEqual(handedIn);
    }
  });
});

describe("the file to upload", () => {
  const fill = (roster, marks) => fillUpload(withRoster(madeUpResults(marks), roster));
  const CANVAS = `Student;ID;SIS Login ID;Section;Lab 1 (730);Lab 2 (731);Current Score
;;;;Manual Posting;;
    Mögliche Punkte;;;;5,00;7,50;(read only)
Park, Kim;11;kim;A;4,50;1,00;90,00
`;
  const kim = [{ id: "a", identity: { canvasId: "11" }, score: 85 }];

  test("Canvas: the column is asked for unless it is clear", () => {
    expect(() => read(CANVAS)).toThrow(/--column "Lab 1 \(730\)"\n {2}--column "Lab 2 \(731\)"$/);
    expect(() => read(CANVAS, "Lab")).toThrow(/does not name/);
    for (const roster of [read(CANVAS, "lab 2"), read(CANVAS, "731"), read(CANVAS, undefined, ["Lab 2"])])
      expect(roster.upload.column).toBe(5);
  });

  test("Canvas: semicolons and decimal commas are kept, and a replaced mark is told", () => {
    const { text, replaced } = fill(read(CANVAS, "Lab 2"), kim);
    expect(text).toBe(CANVAS.replace("1,00", "6,38").replaceAll("\n", "\r\n"));
    expect(replaced).toEqual(["Park, Kim"]);
  });

  test("a maximum is read however Excel shows it, and one that is no number is refused", () => {
    const outOf = (maximum) => read(CANVAS.replace("7,50", maximum), "731");
    expect(fill(outOf("2,00E+01"), kim).text).toContain(";4,50;17;");
    expect(() => outOf("#VALUE!")).toThrow(/maximum as "#VALUE!"/);
    expect(() => read("Identifier,Grade,Maximum grade\nParticipant 5,,ten\n")).toThrow(/maximum as "ten"/);
  });

  test("Canvas: columns that were moved are still found", () => {
    const moved = "Lab (731),Section,SIS Login ID,ID,Student\n10,,,,Points Possible\n,A,kim,11,Kim Park\n";
    expect(fill(read(moved), kim).text).toContain("\n8.5,A,kim,11,Kim Park");
    expect(read(moved).students.map(({ name }) => name)).toEqual(["Kim Park"]);
  });

  test.each([
    ["win1251", "Иван Петров"],
    ["gbk", "王伟"],
  ])("a sheet in %s is refused, since its names would go back garbled", (encoding, name) => {
    const sheet = CANVAS.replace("Mögliche", "Alle").replace("Park, Kim", name);
    expect(() => read(iconv.encode(sheet, encoding), "731")).toThrow(/line 4 would be misread.*CSV UTF-8/s);
    expect(read(iconv.encode(sheet, "utf16le"), "731").students[0].name).toBe(name);
  });

  test("Moodle in German is known by its shape", () => {
    const worksheet = `ID,Vollständiger Name,E-Mail-Adresse,Status,Bewertung,Bestwertung,Bewertung kann geändert werden,Zuletzt geändert (Abgabe),Zuletzt geändert (Bewertung),Feedback als Kommentar
Teilnehmer/in51,=Kim Park,kim@example.org,Abgegeben,,"20,00",Ja,-,-,- gut
Teilnehmer/in52,Ada Byron,ada@example.org,Keine Abgabe,"3,00","20,00",Ja,-,-,
`;
    const { text } = fill(read(worksheet), [{ id: "a", identity: { moodleId: "51" }, score: 82 }]);
    expect(parse(text)).toEqual(
      parse(worksheet.replace("Abgegeben,", 'Abgegeben,"16,4"').replace("=", "'=")),
    );
  });
});

test("in the gradebook no cell is a formula, and what is not graded is blank", () => {
  const ids = ["=1+1", "+cmd", "-cmd", "@SUM(A1)", " =1", "a;=1", "\t=1"];
  const text = gradebook(
    madeUpResults([...ids.map((id) => ({ id, score: 0 })), { id: "broken", reason: "=Damaged." }]),
  );
  const rows = parse(text, { bom: true, columns: true });
  expect(text.startsWith("\ufeffStudent,")).toBe(true);
  expect(rows.flatMap(Object.values).filter((cell) => /(^|;)\s*[=+\-@]/.test(cell))).toEqual([]);
  expect(rows[0]).toMatchObject({ Student: "'=1+1", e1: "0", Total: "0" });
  expect(rows.at(-1)).toMatchObject({ e1: "", Total: "", Percent: "", Status: "not-graded" });
});
