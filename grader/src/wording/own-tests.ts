import { LIMITS, type StopReason } from "../model/runner-protocol.js";
import { counted, shortened } from "./phrases.js";

// Tests that cannot run

export const noTestFile = (folder: string): string =>
  `You have no tests yet. Write them in a file ${folder === "." ? "beside your code" : `under ${folder}/`} whose name ends in .test.ts.`;

export const noTestsIn = (paths: readonly string[]): string =>
  `There is no test in ${shortened(paths.join(" or "), 200)} yet. Write one: test("what should happen", () => { … }). A test.todo does not run.`;

export const ALL_SKIPPED = "Every test of yours is skipped, so none can catch a fault. Take out .skip.";

export const SYNTAX_ERROR =
  "TypeScript cannot read the code here, so the tests that need this file cannot run. Look for a bracket, quote or comma that is missing, on this line or before it.";

export const tooInvolved = (path: string): string =>
  `${path} is nested too deeply to be read, so the tests that need it cannot run. Make it simpler.`;

export const TYPE_ERROR = "Your tests run, but they have a type error.";

// Tests that fail on the right code

export const TEST_FAILS = "This test of yours fails on the right code, so it catches nothing yet.";

export const didNotLoad = (path: string): string =>
  `${path} stopped outside any test, so none of its tests count.`;

export const EXPECTS_WRONGLY =
  "The given code is right: compare what the test expects with the README, and check its fakes and each await.";
export const FORGOT_AWAIT =
  "It looks at a promise, and not at the promise's result. Put await before the call.";
export const THREW = "An error was thrown that nothing expected. Look at the line shown, and at your fakes.";

export const NO_SNAPSHOT =
  "It has no snapshot to compare with, and marking never writes one. Run vitest once to write it, or compare with toEqual.";

export const notImported = (name: string): string =>
  `${name} has to be imported. Put this at the top: import { ${name} } from "vitest";`;

export const refused = (what: string): string =>
  `It ${what}. That is not available while your tests are marked, and the task does not need it.`;

export const STOPPED: Readonly<Record<StopReason, string>> = {
  time: "It was still running when the time for all your tests was up. Look for a loop that never ends, in the test or in a fake.",
  "never-settles": `It waits for something that never happens, or for over ${LIMITS.testWaitMs / 1000} seconds. Make sure that every promise of your fakes resolves or rejects.`,
  memory: "It used too much memory. Look for a loop that keeps adding to an array or a string.",
  disk: "It wrote too much. Look for a loop that keeps writing.",
  crash: "It brought the test runner down. Look for something that grows without end.",
};

export const KEEP_FAILING =
  "More tests fail each time that those before them are left out, so no catch counts until this is mended.";
export const UNSTEADY =
  "Your tests pass on the right code one time and fail the next, so no catch counts. Take out whatever depends on luck or on speed.";

// Tests that pass on everything

export const NO_ASSERTIONS =
  "Your tests pass, but they check nothing, so they pass on faulty code too. Give each an expect(…), and await what comes before it.";
export const CATCH_NOTHING =
  "Your tests pass on the right code, but on every faulty version too. This check is earned with the first public fault that they catch.";

export const slippedThrough = (about: string): string =>
  `Your tests still pass when the code has this fault: ${about}`;

// Notes

export const ONLY_IGNORED =
  "The .only here is ignored, and all your tests are marked. Take it out: vitest itself skips the rest of the file.";
export const STRAY_ERROR =
  "While your tests ran, an error came that no test was waiting for. Look for a missing await.";

export const someSkipped = (titles: readonly string[]): string =>
  `${counted(titles.length, "test of yours is", "tests of yours are")} skipped and cannot catch a fault, starting with "${shortened(titles[0] ?? "", 100)}". Take out .skip.`;
