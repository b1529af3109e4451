import { type CourseSettings, MOST_SYNTAX_SLIPS } from "../model/course-settings.js";
import { nearest } from "../model/nearest.js";
import { listed } from "./phrases.js";

export const notJson = (problem: string): string =>
  `It is not valid JSON: ${problem}\nUnlike a tsconfig.json, it can hold no comments, and no comma after a last item.`;

export const NOT_AN_OBJECT = 'It must hold an object, such as { "title": "My course" }.';

export const otherVersion = (found: unknown, known: number): string =>
  typeof found === "number"
    ? `Its formatVersion is ${found}, and this typegrade reads ${known}. Update typegrade.`
    : `"formatVersion" must be the number ${known}, with no quotes.`;

export const notASetting = (name: string, settings: readonly string[]): string =>
  `"${name}" is not a setting. The settings are ${listed(settings)}.`;

export const MUST_BE: Record<Exclude<keyof CourseSettings, "formatVersion">, string> = {
  $schema: '"$schema" must be a path or an address in quotes.',
  title: '"title" must be text in quotes.',
  seed: '"seed" must be a whole number, 0 or more.',
  exercises: '"exercises" must be a list of ids, such as ["shapes"]. Leave it out to count them all.',
  extras: '"extras" must be a list of ids, such as ["iterables"].',
  weights:
    '"weights" must give layers whole points from 0 to 10000, such as { "structure": 20, "types": 20, "behaviour": 60 }.',
  syntaxSlips: `"syntaxSlips" must be like { "most": 3, "percentOff": 10 }: from 1 to ${MOST_SYNTAX_SLIPS} slips, and above 0 and at most 100 percent off for each. Leave it out to mend no slips.`,
  compilerOptions: '"compilerOptions" must be an object, such as { "target": "es2022" }.',
};

export function fixedCompilerOption(name: string, settable: readonly string[]): string {
  const guess = nearest(name, settable);
  const advice = guess
    ? `Did you mean ${guess}?`
    : "Remove it: the grader fixes the others, and strict is always on.";
  return `compilerOptions cannot set "${name}". It can set ${listed(settable)}. ${advice}`;
}

export const BAD_TARGET = 'The target in compilerOptions must be one of "es2015" to "es2024", or "esnext".';

export const BAD_LIB = 'The lib in compilerOptions must be a list of names, such as ["es2023", "dom"].';

export function unknownLibrary(name: string, libraries: readonly string[]): string {
  const guess = nearest(name, libraries);
  return `The lib in compilerOptions has "${name}", which TypeScript does not know. ${guess ? `Did you mean "${guess}"?` : 'Use names such as "es2023" and "dom".'}`;
}

export const mustBeTrueOrFalse = (name: string): string =>
  `${name} in compilerOptions must be true or false, with no quotes.`;

export const METADATA_NEEDS_DECORATORS =
  'emitDecoratorMetadata works only with the older decorators. Set "experimentalDecorators" to true beside it, or remove it.';

export const badJsxOption = (name: string): string =>
  name === "jsx"
    ? 'jsx in compilerOptions must be "react" or "react-jsx".'
    : `${name} in compilerOptions must be a name in quotes.`;
