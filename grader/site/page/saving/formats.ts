import * as v from "valibot";
import { text, textsByPath, wholeNumber } from "../../../src/model/fields.js";

// What the page keeps in the browser: two records for each exercise. Only an edit writes the first, so a tab
// that merely checks can never put older work over newer.

export const FORMAT_VERSION = 1;

const EarlierSchema = v.object({
  reason: v.picklist(["reset", "delete", "zip", "other-tab", "brought-back"]),
  at: wholeNumber,
  files: textsByPath,
});

/** Work that was replaced all at once, and can be brought back. */
export type Earlier = v.InferOutput<typeof EarlierSchema>;

export const WorkRecordSchema = v.object({
  formatVersion: v.literal(FORMAT_VERSION),
  folder: text,
  /** The folder that the site was opened from. */
  address: text,
  savedAt: wholeNumber,
  /** Only those that differ from the stub, so that the others follow an update of the site. */
  files: textsByPath,
  /** The newest first. */
  earlier: v.array(EarlierSchema),
});

export type WorkRecord = v.InferOutput<typeof WorkRecordSchema>;

const StandingSchema = v.object({
  /** Of the exercise and the work that earned it. */
  fingerprint: text,
  score: v.number(),
  maxScore: v.number(),
  started: v.boolean(),
});

export type Standing = v.InferOutput<typeof StandingSchema>;

export const ProgressRecordSchema = v.object({
  formatVersion: v.literal(FORMAT_VERSION),
  standing: v.optional(StandingSchema),
  /** How many steps of each hint have been shown. */
  hints: v.optional(v.record(text, wholeNumber)),
});

export type ProgressRecord = v.InferOutput<typeof ProgressRecordSchema>;

export function readRecord<Schema extends v.GenericSchema>(
  schema: Schema,
  stored: string,
): v.InferOutput<Schema> | "newer" | "damaged" {
  try {
    const record = JSON.parse(stored);
    return record.formatVersion > FORMAT_VERSION ? "newer" : v.parse(schema, record);
  } catch {
    return "damaged";
  }
}
