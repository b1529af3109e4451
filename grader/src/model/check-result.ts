import * as v from "valibot";
import { LAYERS } from "./course.js";
import { flag, optionalText, points, text } from "./fields.js";
import { LocationSchema } from "./location.js";
import { MendSchema } from "./mend.js";

const EvidenceSchema = v.object({
  /** Shown in place of the check's title, where the failure is not about that check: a syntax error or a crash. */
  heading: optionalText,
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
  /** The work is there, under another name or in another place. The check's own hints would mislead. */
  isMisnamed: flag,
  mend: v.optional(MendSchema),
  /** For a skipped check, the id of the check that it waits on. */
  waitingOn: optionalText,
  ...EvidenceSchema.entries,
});

export type CheckResult = v.InferOutput<typeof CheckResultSchema>;
