import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createLinter } from "actionlint";
import { beforeAll, describe, expect, test } from "vitest";
import { edited, ROOT, readFiles, tempFolder, under, writeFiles } from "../support/files.js";
import { PETS, PETS_EXERCISE, petsCourse } from "../support/pets-course.js";
import { BIN, plainEnvironment, typegrade } from "../support/run.js";

// Every student here is made up.
const LOGINS = ["ada", "ben", "cho", "dev", "eve", "fay", "gus"];
const course = petsCourse();
const answerOf = (login) => `lab-${login}/01-pets/src/index.ts`;
const classOf = (logins) =>
  tempFolder(
    Object.fromEntries(
      logins.map((login) => [answerOf(login), login < "d" ? PETS : edited(PETS, "meow", `${login}\u2028`)]),
    ),
  );
const students = classOf(LOGINS);
const roster = join(tempFolder({ "list.csv": `Username\n${LOGINS.join("\n")}\nhal\n` }), "list.csv");

const gradeArgs = (input, out, ...more) => [
  "grade",
  input,
  "--course",
  course,
  "--jobs",
  "1",
  "--out",
  out,
  ...more,
];

async function graded(input, out, ...more) {
  const { code, stdout, stderr } = await typegrade(gradeArgs(input, out, ...more));
  expect(code, stderr).toBe(0);
  return { out, unchanged: Number(/(\d+) of \d+ submissions? unchanged/.exec(stdout)?.[1] ?? 0) };
}

function outputsIn(folder) {
  return Object.fromEntries(
    Object.entries(readFiles(folder)).filter(([path]) => !path.startsWith(".typegrade")),
  );
}

let single = {};
beforeAll(async () => {
  single = outputsIn((await graded(students, tempFolder(), "--roster", roster)).out);
});

describe("nothing is lost", () => {
  test("a killed run goes on where it stopped, and ends as if it had not been", async () => {
    const out = tempFolder();
    const child = spawn(process.execPath, [BIN, ...gradeArgs(students, out)], { env: plainEnvironment() });
    child.stderr.on("data", (text) => /Marked [2-9]/.test(text) && child.kill("SIGKILL"));
    await once(child, "exit");
    writeFiles(out, { [`results.json.${child.pid}.partial`]: "{" });

    expect((await graded(students, out, "--roster", roster)).unchanged).toBeGreaterThanOrEqual(2);
    expect(outputsIn(out)).toEqual(single);

    rmSync(join(out, "feedback", "lab-ada.html"));
    expect((await graded(students, out, "--roster", roster)).unchanged).toBe(LOGINS.length);
    expect(outputsIn(out)).toEqual(single);
  });

  test("only a changed submission, course or seed is marked again, or one whose kept marks are damaged", async () => {
    const input = classOf(["ada", "ben"]);
    const { out } = await graded(input, tempFolder());
    writeFiles(input, { [answerOf("ben")]: "" });
    expect((await graded(input, out)).unchanged).toBe(1);
    expect(readFiles(out)["gradebook.csv"]).toMatch(/lab-ada,100,100.*lab-ben,0,0/s);

    writeFileSync(join(out, ".typegrade", readdirSync(join(out, ".typegrade"))[0]), "damaged");
    expect((await graded(input, out)).unchanged).toBe(1);
    expect((await graded(input, out, "--seed", "9")).unchanged).toBe(0);
    const other = petsCourse({ "exercise.ts": edited(PETS_EXERCISE["exercise.ts"], "Cats meow", "Meow") });
    expect((await graded(input, out, "--seed", "9", "--course", other)).unchanged).toBe(0);
  });

  test("only the exercises that changed are marked again", async () => {
    const log = join(tempFolder(), "marked.txt");
    const counting = (name) =>
      edited(
        PETS_EXERCISE["exercise.ts"],
        "theCode().compiles()",
        `theCode().satisfies("is seen", () => void process.getBuiltinModule("fs").appendFileSync(${JSON.stringify(log)}, "${name} "))`,
      );
    const twoExercises = (second) =>
      petsCourse(
        { "exercise.ts": counting("pets") },
        under("exercises/02-cats", { ...PETS_EXERCISE, "exercise.ts": counting(second) }),
      );
    const input = tempFolder({ [answerOf("ada")]: PETS, "lab-ada/02-cats/src/index.ts": PETS });
    const [both, out] = [twoExercises("cats"), tempFolder()];
    const markedIn = async (folder, ...more) => {
      writeFileSync(log, "");
      await graded(input, folder, ...more);
      return readFileSync(log, "utf8").trim();
    };

    expect(await markedIn(out, "--course", both, "--exercise", "pets")).toBe("pets");
    expect(await markedIn(out, "--course", both)).toBe("cats");
    writeFiles(input, { [answerOf("ada")]: edited(PETS, "meow", "purr") });
    expect(await markedIn(out, "--course", both)).toBe("pets");
    const [revised, afresh] = [twoExercises("kittens"), tempFolder()];
    expect(await markedIn(out, "--course", revised)).toBe("kittens");
    expect(await markedIn(afresh, "--course", revised)).toBe("pets kittens");
    expect(readFiles(out)["results.json"]).toBe(readFiles(afresh)["results.json"]);
  });

  test("a failure of the grader is blank, and is tried again", async () => {
    const crash = "if (process.send && process.env.CRASH) process.exit(1);\nexport default";
    const fragile = petsCourse({
      "exercise.ts": edited(PETS_EXERCISE["exercise.ts"], "export default", crash),
    });
    const [input, out] = [classOf(["ada", "ben"]), tempFolder()];
    const args = gradeArgs(input, out, "--course", fragile, "--jobs", "2");
    expect((await typegrade(args, { env: { CRASH: "1" } })).code).toBe(3);
    expect(readFiles(out)["gradebook.csv"]).toContain("lab-ada,,,100,,not-graded");
    await graded(input, out, "--course", fragile);
    expect(readFiles(out)["gradebook.csv"]).toContain("lab-ada,100,100,100,100,graded");
  });

  test.each([
    ["an --out that is a file", () => [roster], /Cannot write.*not a folder/],
    ["an --out inside the class", () => [join(students, "out")], /would change/],
    [
      "an --out that holds the roster",
      (own) => [own, "--roster", join(own, "gradebook.csv")],
      /would overwrite/,
    ],
    ["a roster that is not there", (own) => [own, "--roster", join(own, "absent.csv")], /no such file/],
    ["a shard past the last", (own) => [own, "--shard", "3/2"], /from 1 to n/],
  ])("%s is refused before marking", async (_name, args, message) => {
    const own = tempFolder({ "gradebook.csv": "Name\nAda\n" });
    const { code, stderr } = await typegrade(gradeArgs(students, ...args(own)));
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain("Marked");
    expect(code).toBe(2);
    expect(readFiles(own)).toEqual({ "gradebook.csv": "Name\nAda\n" });
    expect(existsSync(join(students, "out"))).toBe(false);
  });
});

describe("shards", () => {
  const parts = tempFolder();
  const [one, two] = [join(parts, "1"), join(parts, "2")];
  beforeAll(async () => {
    await graded(students, one, "--shard", "1/2", "--roster", roster);
    await graded(classOf(LOGINS.toReversed()), two, "--shard", "2/2");
  });

  /** Part two, changed. */
  function altered(change) {
    const text = readFileSync(join(two, "results.json"), "utf8");
    return join(tempFolder({ "results.json": change(text) }), "results.json");
  }

  test.each([
    ["a folder of parts", () => [parts]],
    [
      "parts in any order, one saved anew",
      () => [
        altered((text) => `\ufeff${JSON.stringify(JSON.parse(text), null, 2)}`),
        one,
        "--roster",
        roster,
      ],
    ],
  ])("%s merge into the bytes of a single run", async (_name, args) => {
    const out = tempFolder();
    expect((await typegrade(["merge", ...args(), "--out", out])).code).toBe(0);
    expect(outputsIn(out)).toEqual(single);
    expect(Object.keys(single)).toEqual(expect.arrayContaining(["report.html", "feedback/lab-gus.html"]));
  });

  test("another download of the same students is another class", async () => {
    const later = classOf(LOGINS);
    writeFiles(later, { [answerOf("ada")]: "" });
    const { out } = await graded(later, tempFolder(), "--shard", "2/2");
    expect((await typegrade(["merge", one, out, "--out", tempFolder()])).stderr).toMatch(/another class/);
  });

  const swap = (from, to) => () => [altered((text) => edited(text, from, to))];
  test.each([
    ["missing", () => [], /missing: 2\/2/],
    ["doubled", () => [two, two], /2\/2 is doubled/],
    ["cut short", swap(/,\n[^\n]*\n\]\}\n$/, ",\n"), /cut short/],
    [
      "with a changed check",
      swap('"status":"failed"', '"status":"passed"'),
      /not the ones that were written/,
    ],
    ["with a changed total", swap('"score":100', '"score":99'), /do not add up/],
    [
      "of another shape",
      swap('"checks":[', '"checks":[null,'),
      /submissions\[0\]\.exercises\[0\]\.checks\[0\] is/,
    ],
    ["of a newer format", swap('"formatVersion":1', '"formatVersion":2'), /newer typegrade/],
    ["with another seed", swap(/"seed":\d+/, '"seed":99'), /another seed/],
    ["of another course", swap(/("course":.*?"hash":")/, "$1x"), /another course/],
    ["from another grader", swap(/("grader":.*?"hash":")/, "$1x"), /another grader/],
    ["of another split", swap('"count":2', '"count":3'), /different numbers of shards/],
  ])("a part %s is refused", async (_name, others, message) => {
    const out = tempFolder();
    const { code, stderr } = await typegrade(["merge", one, ...others(), "--out", out]);
    expect(stderr).toMatch(message);
    expect(code).toBe(2);
    expect(readdirSync(out)).toEqual([]);
  });

  test("the workflow passes actionlint, which does catch a slip in it", async () => {
    const workflow = readFileSync(join(ROOT, "examples", "workflows", "grade-class.yml"), "utf8");
    expect((await createLinter())(workflow, "grade-class.yml")).toEqual([]);
    expect(
      (await createLinter())(edited(workflow, "matrix.shard", "matrix.shrad"), "grade-class.yml"),
    ).not.toEqual([]);
  });
});
