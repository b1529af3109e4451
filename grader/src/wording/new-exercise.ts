import { counted } from "./phrases.js";

export const cannotWrite = (root: string, problem: string): string =>
  `The exercise could not be written in ${root}\n${problem}\nChoose a folder that you can write to.`;

export const installedPackage = (root: string): string =>
  `${root} is part of an installed package, which the next install replaces.\nRun this in a folder of your own.`;

export const badId = (typed: string, longest: number): string =>
  `${JSON.stringify(typed)} cannot be an id.\nUse up to ${longest} small letters, digits and hyphens, starting with a letter, such as bank-account.`;

export const idTaken = (id: string, path: string): string =>
  `The id ${id} is taken by ${path}. Choose another.`;

export const numberTaken = (number: string, path: string): string =>
  `The number ${number} is taken by ${path}. Leave it out to get the next.`;

export const madeExercise = (path: string): string =>
  `Made ${path}: the lesson, the rubric (exercise.ts), the stub and the tests.`;

export const madeSolution = (path: string): string =>
  `Made ${path}: the reference answer, an alternative and some mistakes.`;

export const makeItCount = (id: string): string =>
  `To make it count, add "${id}" to the exercises in typegrade.json.`;

export const nextStep = (command: string): string =>
  `Change them to suit, and after each change run: ${command}`;

export const stubEarnsPoints = (folder: string, score: number): string =>
  `exercises/${folder} earns ${score} points, and a stub must get 0. Nothing was copied.\nPut the stub back, or name only the other exercises.`;

export const copiedStubs = (count: number, path: string): string =>
  `Copied ${counted(count, "stub")} to ${path}`;
