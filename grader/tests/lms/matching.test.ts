import { describe, expect, test } from "vitest";
import { studentFinder } from "../../src/lms/matching/find-student.js";
import { withRoster } from "../../src/lms/matching/match.js";
import { seededRandom } from "../../src/testing.js";
import { madeUpResults } from "../support/made-up-marks.js";
import { match, read, sentBack } from "./classes.js";

describe("a roster", () => {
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

  test("no kind of evidence outranks another", () => {
    const roster = "Name,Student ID,Username\nKim Park,4417,kp\nAda Byron,4418,kim-park\n";
    expect(match(roster, ["kim-park"]).ambiguous[0].evidence).toEqual([
      { kind: "login", students: ["Ada Byron"] },
      { kind: "name", students: ["Kim Park"] },
    ]);
    expect(match(roster, ["004417_kim-park"]).to).toEqual([undefined]);
    expect(match(roster, ["004417_kp"]).students[0].matchedBy).toEqual(["student-id", "login"]);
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

const CLASS = `ID,Name,Username,Email,Group name
100,Kim Park,kpark,kim.park@example.org,Team 1.1
101,Tam Vale,tvale,tam.vale@example.org,Team 11
102,Ann Lee,alee,ann.lee@example.org,Team 11
103,Sam Roe,sroe,sam.roe@example.org,mon
`;
const [KIM, TAM, ANN, SAM] = ["Kim Park", "Tam Vale", "Ann Lee", "Sam Roe"];
const NOBODY = undefined;

describe("the names that people give to folders", () => {
  test.each([
    ["words about the work", ["kpark_lab1", "Lab1-tvale-final", "alee"], [KIM, TAM, ANN]],
    ["an email, a name and an id", ["kim_park", "Vale, Tam - homework 2", "102"], [KIM, TAM, ANN]],
    ["a course code that is one student's id", ["lab1-101-kpark", "alee"], [NOBODY, ANN]],
    ["a course code that the class shares", ["cs-101-kpark", "cs-101-alee-v2", "cs-101"], [KIM, ANN, NOBODY]],
    ["a number among logins", ["kpark", "tvale", "lab-103"], [KIM, TAM, NOBODY]],
    ["a class that goes by ids", ["lab-100", "lab-101", "lee-102", "fox-103"], [KIM, TAM, ANN, NOBODY]],
    ["a time of day", ["Kim Park - Oct 1, 2026 103 PM", "Lou Fox 102 AM"], [KIM, NOBODY]],
    ["a longer name", ["Jo Ann Lee", "Kim Park"], [NOBODY, KIM]],
    ["any word beside a coined login", ["alee-corrected", "kpark"], [ANN, KIM]],
    ["a class of pairs", ["kpark-tvale", "alee_sroe"], [`${KIM} and ${TAM}`, `${ANN} and ${SAM}`]],
    ["one pair that says so", ["Kim Park & Tam Vale", "alee", "sroe"], [`${KIM} and ${TAM}`, ANN, SAM]],
    ["two logins among single ones", ["kpark-tvale", "alee", "sroe"], [NOBODY, ANN, SAM]],
    ["groups", ["team-1.1", "lab2-team11", "team-1"], [KIM, `${TAM} and ${ANN}`, NOBODY]],
    ["a section that is also a group", ["mon-kpark", "tvale"], [KIM, TAM]],
  ])("%s", (_kind, folders, owners) => {
    expect(match(CLASS, folders).to).toEqual(owners);
  });

  test("a login is not taken out of what may be a longer name or login", () => {
    expect(match("Name,Username\nSam Lee,lee\n", ["Ann Lee"]).to).toEqual([NOBODY]);
    expect(match("Name,Username\nAnn Lee,alee\nKim Park,k-park\n", ["jo-alee", "k-park"]).to).toEqual([
      NOBODY,
      KIM,
    ]);
  });

  test("the teacher is told what disagrees, who came close, and who was taken for a pair", () => {
    const folders = ["lab1-101-kpark", "Jo Ann Lee", "sroe and alee"].map((id) => ({ id }));
    expect(
      sentBack(madeUpResults(folders), CLASS).doubts.map(({ kind, message }) => [kind.id, message]),
    ).toEqual([
      ["ambiguous", expect.stringMatching(/student id points to Tam Vale and the login points to Kim Park/)],
      ["unmatched", expect.stringMatching(/may be from Ann Lee/)],
      ["pair", expect.stringContaining("sroe and alee")],
    ]);
  });
});

describe("the teacher's own word", () => {
  function decided(folders, words) {
    const roster = read(CLASS);
    const find = studentFinder(roster.students);
    const assigned = words.map(([typed, submission]) => ({ student: find(typed)[0], submission }));
    const results = withRoster(madeUpResults(folders.map((id) => ({ id }))), roster, assigned);
    return { ...results.roster, results, to: results.submissions.map(({ studentName }) => studentName) };
  }

  test("settles what is ambiguous, and is forgotten with its row", () => {
    const { to, students, ambiguous, results } = decided(["lab1-101-kpark"], [["kpark", "lab1-101-kpark"]]);
    expect([to, ambiguous, students[0].matchedBy]).toEqual([[KIM], [], ["teacher"]]);
    expect(withRoster(results, results.roster).submissions[0].studentName).toBeUndefined();
  });

  test("chooses between two submissions, makes a pair, and adds to a group", () => {
    expect(decided(["kpark", "kpark-v2"], [["100", "kpark-v2"]])).toMatchObject({
      to: [NOBODY, KIM],
      setAside: ["kpark"],
    });
    expect(
      decided(
        ["x"],
        [
          ["Park, Kim", "x"],
          ["sam.roe@example.org", "x"],
        ],
      ).to,
    ).toEqual([`${KIM} and ${SAM}`]);
    expect(decided(["Team 11"], [["sroe", "Team 11"]]).to).toEqual([`${TAM}, ${ANN} and ${SAM}`]);
  });

  test("says so when it leaves somebody without their work", () => {
    const { to, students } = decided(["kpark"], [["tvale", "kpark"]]);
    expect([to, students[0].absence.doubt.id]).toEqual([[TAM], "displaced"]);
  });

  test("a name as the roster writes it means that student alone", () => {
    const find = studentFinder(read("Name\nKim Lee\nLee Kim\n").students);
    expect(["kim lee", "Lee, Kim", "Kim"].map((typed) => find(typed).length)).toEqual([1, 2, 0]);
  });
});
