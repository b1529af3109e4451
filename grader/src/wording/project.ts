import type { DoubtKind } from "../model/doubt.js";
import { ENVIRONMENTS, FRAMEWORKS } from "../model/test-setup.js";
import { listed, listedBriefly } from "./phrases.js";

const oneOf = (name: string, choices: readonly string[]): string =>
  `${name} must be one of ${choices.map((each) => `"${each}"`).join(", ")}.`;

export const notFiles = (option: string): string =>
  `${option} must be a list of files inside the exercise's folder, written with /, such as ["src/bank.js"].`;

export const BAD_PACKAGES = 'packages must be a list of names as they are imported, such as ["lodash"].';
export const BAD_TESTS = 'tests must be an object, such as { framework: "jest", files: ["bank.test.js"] }.';

export const BAD_TEST_OPTION = {
  framework: oneOf("framework", FRAMEWORKS),
  files: notFiles("files"),
  helpers: notFiles("helpers"),
  setupFiles: notFiles("setupFiles"),
  scripts: notFiles("scripts"),
  runSkipped: "runSkipped must be true or false, with no quotes.",
  leftOut: 'leftOut must be a list of tests, such as ["its describe > its title"].',
  environment: oneOf("environment", ENVIRONMENTS),
  page: 'page must be a file inside the exercise\'s folder, such as "index.html".',
  aliases: 'aliases must give a path for each name, such as { "@/": "src/" }.',
  timeoutMs: "timeoutMs must be a whole number of milliseconds, such as 10000.",
  mocksBetweenTests: oneOf("mocksBetweenTests", ["clear", "reset", "restore"]),
};

export const PAGE_NEEDS_DOM = 'A page needs a simulated document. Add environment: "dom" beside it.';

export const editableBelongsToCourse = (path: string): string =>
  `Students are to write ${path}, and it is also the course's own. Take it off one list, or move it.`;

export const noTestFile = (path: string): string =>
  `The tests' file ${path} does not exist. Put it back, or take it off the list.`;

export const notInExercise = (option: string, path: string): string =>
  `${option} names ${path}, which is neither given nor written by students. Add it to given or to editable.`;

export const packagesNotInstalled = (names: readonly string[], folder: string): string =>
  `Cannot find ${listed(names)}. Run "npm install ${names.join(" ")}" in ${folder}, and try again.`;

export const cannotBundle = (problem: string): string =>
  `The packages cannot be bundled: ${problem}\nOnly packages in pure JavaScript can run here.`;

export const noBundler = (file: string): string =>
  `${file} is missing or holds other packages, and this copy of typegrade cannot make it. Get it again from the course.`;

export const exportsNothing = (name: string): string =>
  `The tests cannot use ${name}, because this file exports nothing. Add this as its last line: module.exports = ${name};`;

export const notInExports = (names: readonly string[]): string =>
  `The tests cannot use ${listed(names)} until this file exports ${names.length > 1 ? "them" : "it"}. Its last line should be module.exports = { ${names.join(", ")} }; with any other exports in the same braces.`;

export const noSuchExport = (name: string, file: string): string =>
  `The tests import ${name} from ${file}, which does not export it yet. Write it, with export in front.`;

export const noDefaultExport = (file: string): string =>
  `The tests import the default export of ${file}, which has none yet. Write it, with export default in front.`;

export const notTheDefault = (name: string, file: string): string =>
  `The tests import the default export of ${file}, which has none. If that is ${name}, add this as the last line: export default ${name};`;

export const notThisCopy = (folder: string, command: string): string =>
  `That was exercises/${folder} of the course, and not the folder that you are in. To check this folder, run: ${command}`;

export const givenWasChanged = (path: string): string =>
  `${path} came with the assignment, so the checks use the original and not your changed copy.`;

export const GIVEN_CHANGED: DoubtKind = {
  id: "given-changed",
  heading: "Changed a given file, and lost points",
  nextStep:
    "If students may change that file, move it from given to editable in the rubric, and grade again.",
};

export const perhapsRenamed = (path: string, unused: readonly string[]): string =>
  `${path} is missing, and no test loads ${listedBriefly(unused)}. If that work belongs in ${path}, give its file that name.`;

export const FILE_RENAMED: DoubtKind = {
  id: "file-renamed",
  heading: "A file to write is missing, and another may hold its work",
  nextStep: "Open that file. If it is the work, rename it and grade again, or set the mark in decisions.csv.",
};

export const unlistedPackage = (specifier: string): string =>
  `The package "${specifier}" is not part of this assignment, so the checks run without it.`;

export const UNLISTED_PACKAGE: DoubtKind = {
  id: "unlisted-package",
  heading: "Imported a package that the exercise does not list, and lost points",
  nextStep:
    "If students may use it, install it in the course, add it to packages in the rubric, and grade again.",
};
