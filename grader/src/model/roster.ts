import * as v from "valibot";
import { flag, optionalText, text, wholeNumber } from "./fields.js";

const StudentSchema = v.object({
  /** Never empty: a login or an id stands in for a name that the roster lacks. */
  name: text,
  /** The school's own number or label. */
  id: optionalText,
  login: optionalText,
  email: optionalText,
  canvasId: optionalText,
  moodleId: optionalText,
  /** The repository or group that the roster gives them. Several students may share one. */
  repository: optionalText,
  group: optionalText,
  /** As in `Identity`, where it is the roster that tells. */
  late: flag,
  handedInAt: optionalText,
  /** Their place in the upload sheet's `rows`. */
  row: v.optional(wholeNumber),
  /** Set by matching: the id of their submission, if it is certain. */
  submission: optionalText,
  /** Set by matching: the submissions that may be theirs, if it is not. */
  candidates: v.optional(v.array(text)),
});

export type Student = v.InferOutput<typeof StudentSchema>;

const UploadSheetSchema = v.object({
  platform: text,
  /** The header comes first. */
  rows: v.array(v.array(text)),
  column: wholeNumber,
  /** The platform's maximum as it is written there, if the file gives one. */
  maximum: optionalText,
  /** Rows whose mark is not ours to change: excused, not assigned or locked. */
  locked: v.array(wholeNumber),
  /** Columns that the platform only shows and does not read back. */
  labels: v.array(wholeNumber),
  delimiter: v.picklist([",", ";"]),
  bom: v.boolean(),
});

/** A platform's own file, to be handed back with one column filled in. */
export type UploadSheet = v.InferOutput<typeof UploadSheetSchema>;

export const RosterSchema = v.object({
  students: v.array(StudentSchema),
  upload: v.optional(UploadSheetSchema),
});

export type Roster = v.InferOutput<typeof RosterSchema>;

export const MatchedRosterSchema = v.object({
  ...RosterSchema.entries,
  /** The names of students who handed in nothing. */
  missing: v.array(text),
  /** The ids of submissions that match nobody. */
  unmatched: v.array(text),
  ambiguous: v.array(v.object({ submissions: v.array(text), students: v.array(text) })),
});

export type MatchedRoster = v.InferOutput<typeof MatchedRosterSchema>;
