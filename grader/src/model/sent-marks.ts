import * as v from "valibot";
import { text } from "./fields.js";

export const SentMarksSchema = v.record(text, v.array(text));

/** By student, every mark that an upload file has held for them, as it was written there. */
export type SentMarks = v.InferOutput<typeof SentMarksSchema>;
