import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { tempFolder } from "./files.js";
import { check, resultsOf, student, ungraded, work } from "./made-up-results.js";
import { typegrade } from "./run.js";

// A class that needs no marking, for tests of decisions. Everybody in it is made up.

const passed = (title, maxScore) => check(title, { status: "passed", maxScore });
const location = { file: "src/index.ts", line: 2 };
export const wrongArea = check("area", { maxScore: 20, message: "It gives the perimeter.", location });

/** Out of 100: `shapes` has area (20), sum (10) and names (30), and `pets` has speaks (40). */
export function marked(id, { area = passed("area", 20), sum = passed("sum", 10), text = id, ...more } = {}) {
  const sources = (name) => ({ "src/index.ts": `// ${name}\nconst by = "${text}";\nexport {};\n` });
  const exercises = [
    work("shapes", [area, sum, passed("names", 30)], sources("shapes")),
    work("pets", [passed("speaks", 40)], { "src/index.ts": "// pets\n" }, { folder: "02-pets" }),
  ];
  return student(id, exercises, { hash: `hash of ${text}`, ...more });
}

export const STUDENTS = [
  { name: "Ann Lee", login: "alee", id: "007", email: "ann@example.org" },
  { name: "Bob Moss", login: "bmoss" },
  { name: "Cy Park", login: "cpark", repository: "Owls" },
  { name: "Di Roe", login: "droe", repository: "Owls" },
  { name: "Ed Vale", login: "evale" },
  { name: "Flo Zoë", login: "fzoe" },
];

/** Ann has 100, Bob 80 and the Owls 80. Ed handed in nothing, Flo's zip is damaged, and `mystery` has 100. */
export function smallClass(changes = {}) {
  const submissions = {
    alee: marked("alee"),
    bmoss: marked("bmoss", { area: wrongArea }),
    fzoe: ungraded("fzoe", "The zip is damaged."),
    mystery: marked("mystery"),
    Owls: marked("Owls", { area: wrongArea }),
    ...changes,
  };
  return resultsOf(Object.values(submissions).filter(Boolean));
}

export function rosterCsv() {
  const rows = STUDENTS.map(({ name, login, id = "", email = "", repository = "" }) => [
    name,
    login,
    id,
    email,
    repository,
  ]);
  return ["Name,Username,Student ID,Email,Repository", ...rows.map((row) => row.join())].join("\n");
}

/** Has the real command write every output for these results. */
export async function merged(results, out, args = [], options = {}) {
  const inputs = tempFolder({ "part/results.json": JSON.stringify(results), "roster.csv": rosterCsv() });
  const roster = args.includes("--roster") ? [] : ["--roster", join(inputs, "roster.csv")];
  const outcome = await typegrade(["merge", join(inputs, "part"), "--out", out, ...roster, ...args], options);
  return { ...outcome, said: outcome.stdout.replace(/\s+/g, " ") };
}

export function sheet(...path) {
  return existsSync(join(...path)) ? parse(readFileSync(join(...path)), { bom: true, columns: true }) : [];
}

/** The gradebook's `Total`, by student. */
export function totals(out) {
  return Object.fromEntries(sheet(out, "gradebook.csv").map(({ Student, Total }) => [Student, Total]));
}
