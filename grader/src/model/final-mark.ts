import * as v from "valibot";
import { flag, optionalText, points, text } from "./fields.js";
import { LocationSchema } from "./location.js";
import type { Mark } from "./points.js";

/** What a step or a comment is about: a check of an exercise, an exercise, or with neither the whole work. */
const about = { exercise: optionalText, check: optionalText };

const StepSchema = v.object({
  kind: v.picklist(["set", "add", "leave-out", "late", "limit"]),
  ...about,
  /** The check's title. */
  title: optionalText,
  /** The mark that was set, the points added, the maximum left out, the days late, or the limit. */
  amount: v.number(),
  /** What the step did to the total. */
  change: v.number(),
  /** It was decided for the whole class. */
  forAll: flag,
});

/** One step on the way from the grader's score to the final mark. */
export type Step = v.InferOutput<typeof StepSchema>;

const CommentSchema = v.object({ text, ...about, location: v.optional(LocationSchema) });

export type Comment = v.InferOutput<typeof CommentSchema>;

export const FinalMarkSchema = v.object({
  /** Absent if there is no mark: the student is excused, or nothing was graded or set. */
  score: v.optional(points),
  maxScore: points,
  excused: flag,
  /** A decision about it could not be followed, so it is not uploaded. */
  held: flag,
  /** The exercises whose marks a decision changed, by id. One that is left out has a `maxScore` of 0. */
  exercises: v.optional(v.record(text, v.object({ score: v.number(), maxScore: points }))),
  steps: v.array(StepSchema),
  comments: v.array(CommentSchema),
  /** Set if the work came in after its deadline. Both times are in ISO 8601. */
  late: v.optional(v.object({ due: optionalText, handedIn: optionalText })),
});

/** What goes on the student's record. It holds nothing that they may not see. */
export type FinalMark = v.InferOutput<typeof FinalMarkSchema>;

export const DeadlineSchema = v.object({
  /** In ISO 8601, with the offset of `timeZone`. */
  due: text,
  /** The zone of every time that names none: `Europe/Berlin`, or an offset such as `+01:00`. */
  timeZone: text,
  /** Percentages of the maximum: for each started day, and in all. */
  penalty: points,
  cap: points,
});

export type Deadline = v.InferOutput<typeof DeadlineSchema>;

/** Whether a decision about these very students shaped the mark. */
export function isDecided({ steps }: FinalMark): boolean {
  return steps.some(({ kind, forAll }) => kind !== "late" && kind !== "limit" && !forAll);
}

/** An exercise's mark after any decision about it, or else `own`. */
export function exerciseMark<Own>({ exercises = {} }: FinalMark, id: string, own: Own): Own | Mark {
  return Object.hasOwn(exercises, id) ? (exercises[id] as Mark) : own;
}
