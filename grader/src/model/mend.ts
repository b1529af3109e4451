import * as v from "valibot";
import { flag, text, wholeNumber } from "./fields.js";
import { LocationSchema } from "./location.js";

export const SlipSchema = v.object({ message: text, location: LocationSchema });

/** A small mistake of the language, at its place in the file as it was handed in. */
export type Slip = v.InferOutput<typeof SlipSchema>;

const LineChangeSchema = v.object({ file: text, line: wholeNumber, becomes: v.array(text) });

/** One line of the file as it was handed in, and the lines that take its place. None, if it is deleted. */
export type LineChange = v.InferOutput<typeof LineChangeSchema>;

export const MendSchema = v.object({
  /** A few words to stand beside the pointer. */
  label: text,
  changes: v.array(LineChangeSchema),
  /** The slips after the first, which the same changes mend. */
  furtherSlips: v.optional(v.array(SlipSchema)),
  /** The public checks that were tried with the changes made, and how many of them passed. */
  tried: wholeNumber,
  passed: wholeNumber,
  /** The exercise has hidden checks too. A mend is never tried on them. */
  leavesOutHidden: flag,
});

/** An edit that mends a slip. It is given only once it has been tried. */
export type Mend = v.InferOutput<typeof MendSchema>;
