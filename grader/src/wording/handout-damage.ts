import { listedBriefly } from "./phrases.js";

// For a student whose copy of the teacher's tests, rubrics or settings has been changed.

export const RESTORE_BY_HAND =
  "To restore your teacher's files, use git restore, or copy them from your teacher's repository.";

export const restoreWith = (command: string): string =>
  `To restore your teacher's files and keep your answers, run: ${command}`;

export const cannotCheck = (missing: readonly string[], changed: readonly string[], advice: string): string =>
  [
    "Your work was not checked, because the checks need these files as your teacher gave them:",
    ...(missing.length > 0 ? [`  missing: ${listedBriefly(missing)}`] : []),
    ...(changed.length > 0 ? [`  changed: ${listedBriefly(changed)}`] : []),
    advice,
  ].join("\n");

export const resultsMayDiffer = (changed: readonly string[], advice: string): string =>
  `${listedBriefly(changed)} ${changed.length === 1 ? "has" : "have"} been changed. Your teacher marks with the original, so your mark may differ from this.\n${advice}`;

export const NOT_A_HANDOUT = `This is not a repository from your teacher, or its grader/files.json is missing or damaged.\n${RESTORE_BY_HAND}`;
export const RECORD_IS_LOST = `grader/files.json, the list of your teacher's files, is missing or damaged.\n${RESTORE_BY_HAND}`;
export const TESTS_ARE_WHOLE = "The tests are already as your teacher gave them.";

export const noOriginal = (path: string): string =>
  `There is no good copy of ${path} here, so nothing was restored.\n${RESTORE_BY_HAND}`;

export const restored = (paths: readonly string[]): string => `Restored: ${listedBriefly(paths)}.`;

export const changesKeptIn = (backup: string): string => `The changed copies are kept in ${backup}`;

export const restoreFailed = (problem: string): string =>
  `Your teacher's files could not be put back.\n${problem}\nMake sure that you can write to this folder, and try again.`;
