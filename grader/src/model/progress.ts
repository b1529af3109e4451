import * as v from "valibot";
import { text, wholeNumber } from "./fields.js";

export const PROGRESS_VERSION = 1;

export const ExerciseProgressSchema = v.object({
  /** Whether the work was finished when it, the course and the grader had this fingerprint. */
  checked: v.optional(v.object({ fingerprint: text, finished: v.boolean() })),
  /** How many steps of each hint have been shown. */
  hints: v.optional(v.record(text, wholeNumber)),
});

export type ExerciseProgress = v.InferOutput<typeof ExerciseProgressSchema>;

/** The format of `.typegrade/progress.json`. */
export const ProgressSchema = v.object({
  formatVersion: v.literal(PROGRESS_VERSION),
  /** By folder. */
  exercises: v.record(text, ExerciseProgressSchema),
});
