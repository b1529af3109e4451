import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../build/paths.js";
import type { Machine, Outcome } from "./machine.js";

/** What a step printed or wrote, by a name for it. */
export type Observations = Map<string, string | Buffer>;

export const BIN = "grader/bin/typegrade.js";
export const ANSWER = "exercises/01-shapes/src/index.ts";
export const CHOSEN = ["--exercise", "shapes", "--exercise", "storage-di", "--exercise", "test-doubles"];

const COURSE_PARTS = [
  ...[
    "package.json",
    "typegrade.json",
    ".pnpmfile.cjs",
    ".vscode",
    ".stubs",
    "exercises",
    "solutions",
    "examples",
  ],
  ...["grader/bin", "grader/dist", "grader/templates", "grader/src"],
];

/** V8's code is for one system, and gzip writes the system into what `grade` keeps for its next run. */
const CACHES = /^grader\/dist\/cache\/|^\.typegrade\/(?!progress|backups)/;

/** Its last line would print otherwise on a machine with another language or time zone. */
const PRINTING = `
console.log(new Circle(2).calculateArea(), "é 山");
console.log((1234567.5).toLocaleString(), new Date(0).toLocaleString(), ["z", "ä", "a"].sort((a, b) => a.localeCompare(b)));
`;

/** The teacher hands out and marks, and a student works in the handout. */
export function walkMainPaths(machine: Machine): Observations {
  const seen: Observations = new Map();
  const [course, lab] = [join(machine.home, "course"), join(machine.home, "lab")];
  const step = (cwd: string, ...args: string[]): void =>
    void seen.set(`${seen.size + 1}. ${args[0]}`, transcript(machine.node(cwd, [BIN, ...args])));
  const keep = (name: string, folder: string): void => {
    for (const [path, bytes] of filesIn(folder)) seen.set(`${name}/${path}`, bytes);
  };

  installCourse(course);
  step(course, "handout", "../lab", ...CHOSEN);
  step(lab, "test");
  writeHalfRightAnswers(lab);
  step(lab, "test");
  step(lab, "hint");
  step(lab, "run", "shapes");
  step(lab, "autograde", "--platform", "junit");
  writeFileSync(join(lab, "exercises/01-shapes/tests/behaviour.test.ts"), "<<<<<<< HEAD");
  step(lab, "test", "shapes");
  step(lab, "reset", "shapes");
  step(course, "grade", "examples/class", ...CHOSEN, "--jobs", "2", "--out", "../results");
  keep("lab", lab);
  keep("results", join(machine.home, "results"));
  return seen;
}

export function writeHalfRightAnswers(lab: string): void {
  const solution = (path: string): string =>
    readFileSync(join(ROOT, path.replace("exercises", "solutions")), "utf8");
  const shapes = solution(ANSWER).replace("Math.PI", "3") + PRINTING;
  writeFileSync(join(lab, ANSWER), shapes.replaceAll("\n", "\r\n"));
  const storage = "exercises/04-storage-di/src/index.ts";
  writeFileSync(join(lab, storage), solution(storage));
}

/** Printed text is compared too, but for the slashes in paths, where the handout lies and the lines that count progress. */
export function transcript({ code, output }: Outcome): string {
  const lines = output
    .replaceAll("\\", "/")
    .replace(/\S*\/lab\//g, "")
    .split("\n");
  return [...lines.filter((line) => !/^Marked \d+ of/.test(line)), `exit code ${code}`].join("\n");
}

function installCourse(folder: string): void {
  const filter = (path: string): boolean => !/\/(node_modules|cache)$/.test(path);
  for (const part of COURSE_PARTS) cpSync(join(ROOT, part), join(folder, part), { recursive: true, filter });
}

/** Less the caches. */
function filesIn(folder: string): [string, Buffer][] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => !CACHES.test(path) && statSync(join(folder, path)).isFile())
    .map((path) => [path, readFileSync(join(folder, path))]);
}
