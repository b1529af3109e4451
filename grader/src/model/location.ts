import * as v from "valibot";
import { text, wholeNumber } from "./fields.js";

export const LocationSchema = v.object({
  file: text,
  /** From 1. */
  line: wholeNumber,
  /** From 1, in UTF-16 code units, as the compiler and V8 count. */
  column: v.optional(wholeNumber),
  /** How much to point at from `column` on, in the same units. A pointer stops at the end of its line. */
  length: v.optional(wholeNumber),
});

/** A place in the student's source. The path is relative to the exercise's folder. */
export type Location = v.InferOutput<typeof LocationSchema>;
