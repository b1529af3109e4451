import * as v from "valibot";
import { text } from "./fields.js";

export const RECORD_FILE = "grader/files.json";

/** The format of `grader/files.json`, in a handout or a Classroom 50 bundle. */
export const HandoutRecordSchema = v.object({
  formatVersion: v.literal(1),
  /** The hash of each file as it was written, by its path with `/`. */
  files: v.record(text, text),
  /** In a handout, the paths of the rubrics, tests and settings. */
  forMarking: v.optional(v.array(text)),
});

export type HandoutRecord = v.InferOutput<typeof HandoutRecordSchema>;

export const ORIGINALS_FILE = "grader/originals.json";

/** The format of `grader/originals.json`, which holds a handout's tests, rubrics and settings once more. */
export const OriginalsSchema = v.object({
  formatVersion: v.literal(1),
  /** Each file's bytes in base64, by its path with `/`. */
  files: v.record(text, text),
});
