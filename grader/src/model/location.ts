import * as v from "valibot";
import { text, wholeNumber } from "./fields.js";

export const LocationSchema = v.object({ file: text, line: wholeNumber });

/** A place in the student's source. The path is relative to the exercise's folder. */
export type Location = v.InferOutput<typeof LocationSchema>;
