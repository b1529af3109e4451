import * as v from "valibot";
import { type CheckResult, CheckResultSchema } from "./check-result.js";
import { points, text, textsByPath, wholeNumber } from "./fields.js";
import { SlipSchema } from "./mend.js";
import { NoticeSchema } from "./notice.js";

export const ExerciseResultSchema = v.object({
  id: text,
  folder: text,
  title: text,
  score: points,
  maxScore: points,
  /** False if the exercise is absent, or all that it asks for is still missing or empty. */
  started: v.boolean(),
  checks: v.array(CheckResultSchema),
  /** Hidden checks that this copy of the course does not hold. They are not part of `maxScore`. */
  withheld: v.optional(v.object({ checks: wholeNumber, points })),
  /** Present if it was marked with these syntax slips mended. `pointsOff` has come off the checks' scores. */
  mended: v.optional(v.object({ slips: v.array(SlipSchema), pointsOff: points })),
  notices: v.array(NoticeSchema),
  /** The student's files that were marked, by path. */
  sources: textsByPath,
});

export type ExerciseResult = v.InferOutput<typeof ExerciseResultSchema>;

export function isFinished({ score, maxScore }: ExerciseResult): boolean {
  return score === maxScore;
}

/** The failures that are reported in their own right: those with a mend, the other public ones, the hidden ones. */
export function openFailures({ checks }: ExerciseResult): CheckResult[] {
  return checks
    .filter(({ status }) => status === "failed" || status === "timeout")
    .sort((a, b) => Number(a.hidden) - Number(b.hidden) || Number(!a.mend) - Number(!b.mend));
}
