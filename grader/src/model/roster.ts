import * as v from "valibot";
import { optionalText, text, wholeNumber } from "./fields.js";
import { accountFields, handInFields } from "./identity.js";
import { NoticeSchema } from "./notice.js";

const EvidenceKindSchema = v.picklist([
  "teacher",
  "repository",
  "group",
  "platform-id",
  "student-id",
  "login",
  "email",
  "name",
  "pair",
]);

/** A reason for giving a submission to a student. */
export type EvidenceKind = v.InferOutput<typeof EvidenceKindSchema>;

const StudentSchema = v.object({
  /** Never empty: a login or an id stands in for a name that the roster lacks. */
  name: text,
  /** The school's own number or label. */
  id: optionalText,
  login: optionalText,
  email: optionalText,
  ...accountFields,
  /** The repository or group that the roster gives them. Several students may share one. */
  repository: optionalText,
  group: optionalText,
  ...handInFields,
  /** The deadline that the platform has granted them, written as `handedInAt` is. */
  extendedTo: optionalText,
  /** Their place in the upload sheet's `rows`. */
  row: v.optional(wholeNumber),
  /** Set by matching: the id of their submission, if it is certain. */
  submission: optionalText,
  /** Set by matching: why it is theirs. */
  matchedBy: v.optional(v.array(EvidenceKindSchema)),
  /** Set by matching: the submissions that may be theirs, if none is certain. */
  candidates: v.optional(v.array(text)),
  /** Set by matching: why they have no submission, where "handed in nothing" may be untrue. */
  absence: v.optional(NoticeSchema),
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

/** A platform's own file, whole. The upload file is cut from it. */
export type UploadSheet = v.InferOutput<typeof UploadSheetSchema>;

export const RosterSchema = v.object({
  students: v.array(StudentSchema),
  /** The id of the platform whose own file it is. */
  platform: optionalText,
  upload: v.optional(UploadSheetSchema),
  /** Why a platform's own file gives no `upload`, and what to do about it. */
  whyNoUpload: optionalText,
});

export type Roster = v.InferOutput<typeof RosterSchema>;

export const MatchedRosterSchema = v.object({
  ...RosterSchema.entries,
  /** The names of students who handed in nothing. */
  missing: v.array(text),
  /** The ids of submissions that match nobody. */
  unmatched: v.array(text),
  /** The unmatched submissions whose names fit somebody in part. */
  nearMisses: v.optional(v.array(v.object({ submission: text, students: v.array(text) }))),
  /** The unmatched submissions that fit a student for whom the teacher chose another. */
  setAside: v.optional(v.array(text)),
  ambiguous: v.array(
    v.object({
      submissions: v.array(text),
      students: v.array(text),
      /** What points to whom, where the evidence disagrees. */
      evidence: v.optional(v.array(v.object({ kind: EvidenceKindSchema, students: v.array(text) }))),
    }),
  ),
});

export type MatchedRoster = v.InferOutput<typeof MatchedRosterSchema>;
