import * as v from "valibot";
import { CompilerOptionsSchema } from "./compiler-options.js";
import { text, wholeNumber } from "./fields.js";

export const SETTINGS_VERSION = 1;

const oneOrMore = v.pipe(v.number(), v.integer(), v.minValue(1));
const weight = v.optional(v.pipe(wholeNumber, v.maxValue(10_000)));

export const MOST_SYNTAX_SLIPS = 10;

const SyntaxSlipsSchema = v.strictObject({
  most: v.pipe(
    oneOrMore,
    v.maxValue(MOST_SYNTAX_SLIPS),
    v.description("The most slips that are mended in one exercise."),
  ),
  percentOff: v.pipe(
    v.number(),
    v.gtValue(0),
    v.maxValue(100),
    v.description("The share of the exercise's maximum that each slip costs."),
  ),
});

export type SyntaxSlips = v.InferOutput<typeof SyntaxSlipsSchema>;

/** The format of `typegrade.json`. Editors show each description. */
export const CourseSettingsSchema = v.strictObject({
  $schema: v.optional(v.pipe(text, v.description("Where an editor finds this format."))),
  formatVersion: v.optional(v.literal(SETTINGS_VERSION)),
  title: v.optional(v.pipe(text, v.description("The course's name. The default is its folder's."))),
  seed: v.optional(
    v.pipe(
      wholeNumber,
      v.maxValue(Number.MAX_SAFE_INTEGER),
      v.description("Where hidden tests draw their values from."),
    ),
  ),
  exercises: v.optional(
    v.pipe(
      v.array(v.union([text, v.number()])),
      v.minLength(1),
      v.description("The exercises that count, by id, folder or number. The default is all but the extras."),
    ),
  ),
  extras: v.optional(
    v.pipe(v.array(text), v.description("The ids of exercises that count only where they are chosen.")),
  ),
  weights: v.optional(
    v.pipe(
      v.strictObject({ structure: weight, types: weight, behaviour: weight }),
      v.description("Points for each layer of every exercise. The default is 25, 25 and 50."),
    ),
  ),
  syntaxSlips: v.optional(
    v.pipe(
      SyntaxSlipsSchema,
      v.description("Marks an answer with a few syntax slips as if they were mended, less a share."),
    ),
  ),
  compilerOptions: v.optional(
    v.pipe(CompilerOptionsSchema, v.description("For every exercise. A rubric can override each.")),
  ),
});

export type CourseSettings = v.InferOutput<typeof CourseSettingsSchema>;

/** The settings that decide a mark besides the seed. Every copy of a course must carry them. */
export type MarkingSettings = Pick<CourseSettings, "weights" | "syntaxSlips" | "compilerOptions">;

/** Holds only the keys that the course sets. */
export function markingSettingsOf({
  weights,
  syntaxSlips,
  compilerOptions,
}: CourseSettings): MarkingSettings {
  return {
    ...(weights && { weights }),
    ...(syntaxSlips && { syntaxSlips }),
    ...(compilerOptions && { compilerOptions }),
  };
}
