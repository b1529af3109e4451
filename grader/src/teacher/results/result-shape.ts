import * as v from "valibot";
import { total } from "../../model/points.js";
import type { Results, SubmissionResult } from "../../model/result.js";
import { ResultsSchema, SubmissionResultSchema } from "../../model/result.js";
import { damage } from "../../wording/teacher.js";

// Checks on results that come back from elsewhere. They are read a submission at a time.

const HeadSchema = v.object({ ...ResultsSchema.entries, submissions: v.array(v.unknown()) });

export function assertHead(value: unknown): asserts value is Omit<Results, "submissions"> {
  assertFits(HeadSchema, value, "");
  const { index = 1, count = 1 } = (value as Results).shard ?? {};
  if (index < 1 || index > count) throw new Error(damage.noSuchPart(index, count));
}

export function assertSubmission(value: unknown, path: string): asserts value is SubmissionResult {
  assertFits(SubmissionResultSchema, value, path);
}

function assertFits(schema: v.GenericSchema, value: unknown, path: string): void {
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? [];
  if (!issue) return;
  const steps = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  const field = (path + steps.join("")).replace(/^\./, "");
  throw new Error(damage.wrongField(field || "formatVersion"));
}

export function assertSums(submission: SubmissionResult, course: Results["course"]): void {
  if (submission.status !== "graded") return;
  const { exercises } = submission;
  const addsUp =
    submission.score === total(exercises, "score") &&
    submission.maxScore === total(course.exercises, "maxScore") &&
    exercises.map(({ id }) => id).join() === course.exercises.map(({ id }) => id).join() &&
    exercises.every(({ score, maxScore, checks }) => score === total(checks, "score") && score <= maxScore);
  if (!addsUp) throw new Error(damage.wrongSums(submission.id));
}
