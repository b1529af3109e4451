import type { Location } from "../model/location.js";
import type { StopReason } from "../model/runner-protocol.js";
import { counted, listedBriefly, shortened } from "./phrases.js";

export const noSuchProject = (folder: string): string => `There is no folder ${folder}. Check the path.`;
export const notAFolder = (path: string): string =>
  `${path} is a file. Give the project's folder, and unpack it first if it is an archive.`;
export const projectTooLarge = (folder: string, limit: number): string =>
  `${folder} holds more than ${limit} files and folders. Give the folder of one assignment.`;
export const courseInsideProject = (folder: string): string =>
  `The course would be written inside ${folder}, and adopt never changes your projects. Run it in another folder, or name one with --course.`;
export const noTests = (folder: string): string =>
  `Found no tests in ${folder} or in the solution. Looked for JavaScript and TypeScript files that call test, it or describe.`;
export const NOTHING_TO_WRITE =
  "The solution changes no code that the tests load, so students would have nothing to write. It must have its files at the same paths as the starter. Check that you named the right two folders.";
export const nameIsTaken = (path: string): string =>
  `Students write ${path}, and in an exercise that place belongs to the course. Rename it in a copy of the assignment, and adopt the copy.`;
export const cannotBeAdopted = (placeAndProblem: string): string =>
  `The tests have a mistake in ${placeAndProblem}`;

const MOST_REASONS = 20;
const withReasons = (sentence: string, reasons: readonly string[]): string =>
  [sentence, ...reasons.slice(0, MOST_REASONS).map((reason) => `  ${reason}`)].join("\n");

export const nothingCanRun = (reasons: readonly string[]): string =>
  withReasons("The solution passes no test here, so nothing was written.", reasons);
export const CHECK_THE_ORDER = "Check that the starter comes first, and the solution after --solution.";
export const starterPassesAll = (reasons: readonly string[]): string =>
  withReasons(
    `Each test that the solution passes also passes with no work done, so nothing was written. ${CHECK_THE_ORDER}`,
    reasons,
  );

const NEEDS = {
  browser: "a real browser",
  server: "a server or the network",
  database: "a database server",
  process: "another process or thread",
  native: "a native add-on",
  evaluation: "Node's own way of running source text",
  framework: "a test framework that typegrade does not have",
};
export type ObstacleKind = keyof typeof NEEDS;

export const obstacle = ({
  file,
  line,
  specifier,
  kind,
}: Location & { specifier: string; kind: ObstacleKind }): string =>
  `${file}:${line}: "${specifier}" needs ${NEEDS[kind]}.`;

export function failure(
  subject: string,
  problem: { message: string; location: Location | undefined } | undefined,
): string {
  const { message = "", location } = problem ?? {};
  return `${subject}${location ? ` (${location.file}:${location.line})` : ""}: ${shortened(message, 240)}`;
}

export const STOPPED: Record<StopReason, string> = {
  time: "It ran out of time.",
  "never-settles": "It waits for something that never happens.",
  memory: "It ran out of memory.",
  disk: "It wrote too much to the disk.",
  crash: "It ended the process.",
};
export const DID_NOT_RUN = "It did not run.";
export const REPEATS_PUBLIC_TITLES =
  "It repeats the title of a test in the starter. Give its tests titles of their own.";

/** exercise.ts has them all. */
const someOf = (paths: readonly string[]): string => listedBriefly(paths.slice(0, 4), paths.length);

export const wrote = (exercise: string, solution: string): string => `Wrote ${exercise} and ${solution}.`;
export const foundTests = (count: number, framework: string, files: readonly string[]): string =>
  `${counted(count, `${framework} test`)} from ${someOf(files)} will be marked.`;
export const studentsWrite = (files: readonly string[]): string => `Students write ${someOf(files)}.`;
export const givenFiles = (files: readonly string[]): string =>
  `Your own ${someOf(files)} will always be used.`;
export const HAS_HIDDEN_TESTS = "Tests that only the solution has are hidden from students.";
export const SKIPPED_TESTS_COUNT =
  "Skipped tests count too. To drop one, move it from behaviour to leftOut, with all its describe titles.";
export const HAS_DOCUMENT = "The tests get a simulated document.";
export const bundled = (packages: readonly string[]): string => `Bundled ${listedBriefly(packages)}.`;
export const tryingLonger = (seconds: number): string =>
  `A test needs more time on the solution. Trying again with ${seconds} seconds for each.`;
export const longerLimit = (seconds: number): string =>
  `The solution is slow, so each test gets ${seconds} seconds.`;
export const proposed = (count: number): string =>
  `exercise.ts offers ${counted(count, "structure check")}, as comments.`;

export const SETTINGS_UNREAD =
  "These files have a mistake, so settings in them may be missed. Mend them, and adopt again:";
export const mistakeInSettings = ({
  message,
  location,
}: {
  message: string;
  location: Location | undefined;
}): string => `${location?.file}:${location?.line}: ${shortened(message, 240)}`;
export const withUnreadSettings = (refusal: string, mistakes: readonly string[]): string =>
  `${refusal}\n${withReasons(SETTINGS_UNREAD, mistakes)}`;
export const CANNOT_WORK = "These cannot work here:";
export const FILES_LEFT_OUT = "These files of tests are left out:";
export const IS_TYPE_TEST = "adopt does not use tests of types. The rubric's manual says how to add them.";
export const UNBUNDLED =
  "Answers cannot import these dependencies of the starter, which are not installed or are too large:";
export const SOLUTION_FAILS = "The solution fails these tests, so they are left out:";
export const UNTITLED =
  "These files have a test with no title, which is left out. Give it one, and adopt again:";
export const STARTER_PASSES =
  "These tests pass with no work done, so they earn points only once another test passes:";
export const SUITES_DIFFER = "The solution has other versions of these tests. The starter's are used:";
export const UNTESTED_CHANGES =
  "The solution changes these files, but no test loads them, so they earn nothing:";

export const nextStep = (command: string): string => `Next, mark a class: ${command}`;

export const ABOUT_PROPOSALS =
  "The solution passes these too. To mark them, take the // off the lines below.";
export const ABOUT_ONCE_STARTED =
  "onceStarted(): this passes with no work done, so it counts only once another check passes.";

export const shortLesson = (title: string, files: readonly string[]): string =>
  `# ${title}\n\nMake the tests pass. Write your answer in ${listedBriefly(files.map((path) => `\`${path}\``))}.\n`;
