import * as v from "valibot";
import { EarlierWorkSchema } from "./earlier-work.js";
import { ExerciseResultSchema } from "./exercise-result.js";
import { flag, optionalText, points, text, textsByPath, wholeNumber } from "./fields.js";
import { DeadlineSchema, FinalMarkSchema } from "./final-mark.js";
import { IdentitySchema } from "./identity.js";
import { NoticeSchema } from "./notice.js";
import { MatchedRosterSchema, RosterSchema } from "./roster.js";

// The format of results.json. A later release may add fields, so those that are not named here are allowed.

export const FORMAT_VERSION = 1;

const whoseWork = {
  id: text,
  identity: v.optional(IdentitySchema),
  /** The name on the roster, if one was given and the match is certain. */
  studentName: optionalText,
  /** Present if the teacher's decisions or a deadline bear on this work. */
  final: v.optional(FinalMarkSchema),
};

const GradedSubmissionSchema = v.object({
  ...whoseWork,
  status: v.literal("graded"),
  /** Of the source that was marked. */
  hash: text,
  score: points,
  maxScore: points,
  exercises: v.array(ExerciseResultSchema),
  notices: v.array(NoticeSchema),
});

export type GradedSubmission = v.InferOutput<typeof GradedSubmissionSchema>;

const UngradedSubmissionSchema = v.object({
  ...whoseWork,
  status: v.literal("not-graded"),
  reason: text,
  /** True if the grader itself failed, and not the input. */
  graderFailed: flag,
  maxScore: points,
  exercises: v.strictTuple([]),
});

/** Has no score: what could not be marked is never a 0. */
export type UngradedSubmission = v.InferOutput<typeof UngradedSubmissionSchema>;

export const SubmissionResultSchema = v.variant("status", [GradedSubmissionSchema, UngradedSubmissionSchema]);

export type SubmissionResult = GradedSubmission | UngradedSubmission;

const ShardSchema = v.object({ index: wholeNumber, count: wholeNumber });

/** Part `index` of `count`, from 1. */
export type Shard = v.InferOutput<typeof ShardSchema>;

export const ResultsSchema = v.object({
  formatVersion: v.literal(FORMAT_VERSION),
  grader: v.object({ version: text, hash: text }),
  course: v.object({
    title: text,
    hash: text,
    exercises: v.array(
      v.object({ id: text, folder: text, title: text, maxScore: points, stub: textsByPath }),
    ),
  }),
  seed: wholeNumber,
  submissions: v.array(SubmissionResultSchema),
  /** Present if a roster was given. */
  roster: v.optional(MatchedRosterSchema),
  /** Present if `--against` was given. */
  earlier: v.optional(v.array(EarlierWorkSchema)),
  /** Present if `--due` was given. */
  deadline: v.optional(DeadlineSchema),
  /** Final marks that are not a submission's. `student` is a position in the roster's `students`. */
  studentMarks: v.optional(v.array(v.object({ student: wholeNumber, name: text, final: FinalMarkSchema }))),
  /** Present if this is one part of a class, from `grade --shard`. */
  shard: v.optional(
    v.object({
      ...ShardSchema.entries,
      /** Of the whole class: who is in it, and what they handed in. */
      classHash: text,
      classSize: wholeNumber,
      /** Of this part's `submissions`. */
      checksum: text,
      /** Not matched yet, since that takes the whole class. */
      roster: v.optional(RosterSchema),
    }),
  ),
});

export type Results = v.InferOutput<typeof ResultsSchema>;
