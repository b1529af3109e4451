import { nearest } from "../model/nearest.js";
import { counted } from "./phrases.js";

export const noReference = (folder: string): string =>
  `There is no reference answer. Put one in solutions/${folder}/src.`;

export const NOT_A_MISTAKE =
  "A mistake is a .ts file: export default defineMistake({ about, edits, fails }), with at least one title in fails.";

export function noSuchCheck(title: string, titles: readonly string[]): string {
  const guess = nearest(title, titles);
  const advice = guess ? `Did you mean "${guess}"?` : `The titles are:\n  ${titles.join("\n  ")}`;
  return `There is no check called "${title}". ${advice}`;
}

export const summary = (folder: string, checks: number, alternatives: number, mistakes: number): string =>
  `${folder}: ${counted(checks, "check")}, reference, stub, ${counted(alternatives, "alternative")}, ${counted(mistakes, "mistake")}`;

export const noMistakes = (folder: string): string =>
  `Note: with no mistakes in solutions/${folder}/mistakes, nothing shows that the checks catch a wrong answer.`;

export const neverFailed = (folder: string): string =>
  `No mistake fails these. Add one for each to solutions/${folder}/mistakes:`;

export const alsoLoses = (name: string): string =>
  `${name} also loses these. List them, or narrow the checks:`;

export const stillPasses = (name: string): string =>
  `${name} passes these, which it lists. Unlist them, or strengthen the checks:`;

export const notFullMarks = (name: string): string => `${name} must get full marks, and does not:`;

export const courseAtFault = (name: string): string => `${name} shows a fault in the course's own code:`;

export const workBegun = (folder: string): string =>
  `Somebody has begun working in exercises/${folder}, so it no longer holds the stub.`;

export const committedStubIsSound = (passed: number): string =>
  `The stub in the last commit gets 0, as it should. The edited files pass ${counted(passed, "check")}.`;

export const SET_WORK_ASIDE = "Set the work aside (git stash), or verify a fresh copy of the course.";

export const STUB_PASSES = "The stub must get 0, and passes these. Make them ask for something:";

export const stubMayHoldWork = (folder: string): string =>
  `If somebody has begun working in exercises/${folder}, the checks are not at fault: put the stub back.`;

export const testStoppedAt = (place: string): string => `The test stopped at ${place}`;

export const nothingToChange = (folder: string): string =>
  `${folder}: solutions/${folder} has nothing to change, so nothing was measured`;

export const mutantsCaught = (
  folder: string,
  { caught, all, percent, byCompilerOnly }: Record<"caught" | "all" | "percent" | "byCompilerOnly", number>,
): string =>
  `${folder}: ${caught} of ${counted(all, "mutant")} caught (${percent}%)${byCompilerOnly > 0 ? `, ${byCompilerOnly} of them only by "No type errors"` : ""}`;

export const tooFewCaught = (percent: number): string =>
  `At least ${percent}% must be caught. A survivor with a reason is still not caught.`;

export const survivorsWithNoReason = (folder: string): string =>
  `These survive with no reason. Strengthen a check, or add "name": "reason" to solutions/${folder}/survivors.json:`;

export const SURVIVORS_WITH_A_REASON = "These survive, with a reason:";

export const staleReasons = (folder: string): string =>
  `These reasons are stale: no survivor has the name. Take them out of solutions/${folder}/survivors.json:`;

export const noMutantsMarked = (folder: string): string =>
  `${folder}: no mutants were marked, because the reference itself does not pass`;

export const FORM_OF_REASONS =
  'It holds one object: { "the name of a mutant": "why no check can catch it" }.';

export const reasonsNotJson = (problem: string): string =>
  `It cannot be read as JSON: ${problem}\n${FORM_OF_REASONS}`;

export const reasonNotText = (name: string): string =>
  `The reason for ${JSON.stringify(name)} is not text.\n${FORM_OF_REASONS}`;
