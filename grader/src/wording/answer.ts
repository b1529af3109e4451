import { listed } from "./phrases.js";

export const notHandedIn = (folder: string): string =>
  `Nothing was handed in for this exercise. Its work belongs in ${folder}/src.`;

export const noEntryFile = (entry: string, found: readonly string[]): string =>
  `The checks start at ${entry}, and there is no such file.${
    found.length > 0
      ? ` Rename your file (found ${listed(found.slice(0, 5))}), or re-export from there.`
      : " Create it."
  }`;

export const nestedTooDeeply = (limit: number): string =>
  `The code that starts here is nested more than ${limit} levels deep, so the checks leave it out. Split it into smaller parts.`;

export const tooInvolved = (path: string): string =>
  `The code in ${path} is nested too deeply for TypeScript to read. Split its longest expression or type into smaller ones.`;

export const AMBIENT_IGNORED =
  "This declaration would change types outside your own files, so the checks leave it out.";

export const CHECKER_BUSY =
  "A type in your code is too much work for the type checker. Look for one that refers to itself or builds a huge union, and make it simpler.";

export const waitingOn = (title: string): string => `Waiting on "${title}".`;

export const otherLetterCase = (specifier: string, path: string): string =>
  `"${specifier}" differs from the file's name, ${path}, in its capital letters. That costs no points, but TypeScript on Linux cannot find the file. Write the name as the file has it.`;
