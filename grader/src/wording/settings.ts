import { type CourseSettings, MOST_SYNTAX_SLIPS } from "../model/course-settings.js";
import { listed } from "./phrases.js";

export const notJson = (problem: string): string => `It is not valid JSON: ${problem}`;

export const NOT_AN_OBJECT = 'It must hold an object, such as { "title": "My course" }.';

export const otherVersion = (found: unknown, known: number): string =>
  `Its formatVersion is ${found}, and this typegrade reads ${known}. Update typegrade.`;

export const notASetting = (name: string, settings: readonly string[]): string =>
  `"${name}" is not a setting. The settings are ${listed(settings)}.`;

export const MUST_BE: Record<Exclude<keyof CourseSettings, "formatVersion">, string> = {
  $schema: '"$schema" must be a path or an address in quotes.',
  title: '"title" must be text in quotes.',
  seed: '"seed" must be a whole number, 0 or more.',
  exercises: '"exercises" must be a list of ids, such as ["shapes"]. Leave it out to count them all.',
  weights:
    '"weights" must give layers whole points from 1 to 10000, such as { "structure": 20, "types": 20, "behaviour": 60 }.',
  syntaxSlips: `"syntaxSlips" must be like { "most": 3, "percentOff": 10 }: from 1 to ${MOST_SYNTAX_SLIPS} slips, and above 0 and at most 100 percent off for each. Leave it out to mend no slips.`,
  compilerOptions: '"compilerOptions" must be an object, such as { "target": "es2022" }.',
};
