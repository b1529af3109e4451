import * as v from "valibot";
import { text, wholeNumber } from "./fields.js";

export const SETTINGS_VERSION = 1;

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
      v.description("The exercises that count, by id, folder or number. The default is all."),
    ),
  ),
});

export type CourseSettings = v.InferOutput<typeof CourseSettingsSchema>;
