import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../build/paths.js";
import type { MistakeDefinition } from "../src/engine/rubric/definitions.js";
import { applyEdits } from "../src/host/course/edits.js";
import { readCourse } from "../src/host/course/read-course.js";
import { readSources } from "../src/system/files.js";
import { type SeededRandom, seededRandom } from "../src/testing.js";

/** Those that count: a course's extras are left out. */
export const ALL_EXERCISES: string[] = readCourse(ROOT).counted.map(({ folder }) => folder);
export const CORE_EXERCISES: string[] = ALL_EXERCISES.slice(0, 5);

const ENTRY = "src/index.ts";

type Files = Map<string, string>;

interface Answers {
  stub: Files;
  right: Files[];
  partlyRight: Files[];
}

/** Writes `count` submissions, no two answers alike, and returns their folders. Another `seed` gives other answers. */
export async function writeClass(
  folder: string,
  count: number,
  exercises: readonly string[],
  seed = "student",
): Promise<string[]> {
  const pools = await Promise.all(exercises.map(answersTo));
  return Array.from({ length: count }, (_unused, index) => {
    const submission = join(folder, `student-${String(index).padStart(4, "0")}`);
    const random = seededRandom(`${seed} ${index}`);
    for (const [position, exercise] of exercises.entries()) {
      rmSync(join(submission, exercise), { recursive: true, force: true });
      const pool = pools[position] as Answers;
      writeFiles(
        join(submission, exercise),
        new Map([...pool.stub, ...personal(drawAnswer(pool, random), random)]),
      );
    }
    return submission;
  });
}

export function writeRightAnswers(submission: string, exercises: readonly string[]): void {
  for (const exercise of exercises) writeFiles(join(submission, exercise), referenceOf(exercise));
}

/** The right answer, but for a loop before its last `return` whose counter never moves. */
export function writeEndlessLoop(submission: string, exercise: string): void {
  const files = referenceOf(exercise);
  const loop = "let turns = 0;\nwhile (turns < 10) turns + 1;\n";
  const text = (files.get(ENTRY) ?? "").replace(/^(.*\n)( +return )/s, `$1${loop}$2`);
  rmSync(join(submission, exercise), { recursive: true });
  writeFiles(join(submission, exercise), new Map([...stubOf(exercise), ...files, [ENTRY, text]]));
}

function referenceOf(exercise: string): Files {
  return readSources(join(ROOT, "solutions", exercise), "src");
}

function stubOf(exercise: string): Files {
  return readSources(join(ROOT, "exercises", exercise), "src");
}

export function writeFiles(folder: string, files: ReadonlyMap<string, string>): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Of 100 answers: 45 right, 43 partly right, 4 untouched, 4 with a syntax error, 4 that crash on import. */
function drawAnswer({ stub, right, partlyRight }: Answers, random: SeededRandom): Files {
  const roll = random.integer(1, 100);
  if (roll <= 45) return random.pick(right);
  if (roll <= 88) return random.pick(partlyRight);
  if (roll <= 92) return stub;
  const files = random.pick(right);
  const fault = roll <= 96 ? "function unfinished( {" : 'JSON.parse("not JSON");';
  return new Map([...files, [ENTRY, `${files.get(ENTRY)}\n${fault}\n`]]);
}

/** Code of the student's own in every file, so that no compiled or checked file could serve twice. */
function personal(files: Files, random: SeededRandom): Files {
  const own = (): string =>
    `function ${random.word()}(value: number) { return value * ${random.integer(2, 9999)}; }`;
  return new Map(
    [...files].map(([path, text]) => [path, path.endsWith("support.ts") ? text : `${text}\n${own()}\n`]),
  );
}

async function answersTo(exercise: string): Promise<Answers> {
  const solution = join(ROOT, "solutions", exercise);
  const inside = (name: string): string[] =>
    existsSync(join(solution, name))
      ? readdirSync(join(solution, name))
          .sort()
          .map((each) => join(solution, name, each))
      : [];
  const reference = referenceOf(exercise);
  const mistakes: MistakeDefinition[] = await Promise.all(
    inside("mistakes").map(async (file) => (await import(pathToFileURL(file).href)).default),
  );
  return {
    stub: stubOf(exercise),
    right: [reference, ...inside("alternatives").map((folder) => readSources(folder, "src"))],
    partlyRight: mistakes.map(
      ({ edits }) =>
        new Map(applyEdits(reference, edits, ENTRY, { file: solution, owner: "the reference's" })),
    ),
  };
}
