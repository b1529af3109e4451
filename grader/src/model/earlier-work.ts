import * as v from "valibot";
import { optionalText, text, textsByPath } from "./fields.js";

export const EarlierWorkSchema = v.object({
  id: text,
  /** The name of the folder, archive or file that was given to `--against`. */
  from: text,
  /** The source of each answer, by the exercise's id. */
  answers: v.record(text, textsByPath),
  /** Why it could not be read, and so has no answers. */
  reason: optionalText,
});

/** A submission of an earlier class. It is searched for copies, and never marked. */
export type EarlierWork = v.InferOutput<typeof EarlierWorkSchema>;
