import * as v from "valibot";
import { LAYERS } from "./course.js";
import { optionalText, points, text } from "./fields.js";
import { LocationSchema } from "./location.js";

const EvidenceSchema = v.object({
  /** The failing test, and the line of it that failed. */
  test: v.optional(
    v.object({ title: optionalText, code: optionalText, location: v.optional(LocationSchema) }),
  ),
  expected: optionalText,
  received: optionalText,
  /** The compiler's or the test runner's own words. */
  detail: optionalText,
  /** What the student's code printed during that test. */
  output: optionalText,
});

/** What is known of a failure besides its message. For a hidden check, all of it gives the test away. */
export type Evidence = v.InferOutput<typeof EvidenceSchema>;

export const CheckResultSchema = v.object({
  id: text,
  title: text,
  hidden: v.boolean(),
  layer: v.picklist(LAYERS),
  status: v.picklist(["passed", "failed", "skipped", "timeout"]),
  score: points,
  maxScore: points,
  message: optionalText,
  location: v.optional(LocationSchema),
  /** The first step of the rubric's hint, for a check that is not passed. */
  hint: optionalText,
  /** For a skipped check, the id of the check that it waits on. */
  waitingOn: optionalText,
  ...EvidenceSchema.entries,
});

export type CheckResult = v.InferOutput<typeof CheckResultSchema>;
