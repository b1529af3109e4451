import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import type { Doubt } from "../../model/doubt.js";
import { InputError } from "../../model/errors.js";
import type { Results, SubmissionResult } from "../../model/result.js";
import { writeWhole } from "../../system/files.js";
import { hashOf } from "../../system/hash.js";
import { decisionDoubts, rowProblems } from "../../wording/decisions.js";
import type { Decided } from "./apply-decisions.js";
import { type Decision, doubtAboutRow, givesPoints, isForAll } from "./decision.js";
import { markFinder } from "./find-mark.js";
import { whomFinder } from "./find-whom.js";

// Only the teacher and `review` write decisions.csv, so what each row was decided on is kept in a file of its
// own. That is not in `.typegrade/`, which can be deleted with no loss.
const FILE = ".decided-on.json";

const BasisSchema = v.object({
  /** A hash of the work, or for the whole class of the course. Absent if there was no graded work. */
  work: v.optional(v.string()),
  /** The grader's, for what the row is about. */
  score: v.optional(v.number()),
});

type Basis = v.InferOutput<typeof BasisSchema>;

/**
 * Names the rows whose work, or whose grader's score, is not what it was when they were written. A row that
 * is new was written with the `earlier` results in view, if there are any.
 */
export function outdatedDecisions({ results, decisions }: Decided, out: string, earlier?: Results): Doubt[] {
  const known = readBases(out);
  const count = known.size;
  const markOf = markFinder(results);
  const basisBefore = earlier && earlierBasisFinder(earlier);

  const doubts = decisions.filter(canBeOutdated).flatMap((decision) => {
    const submission = markOf(decision.whom)?.submission;
    const now = basisOf(decision, results, submission);
    const key = keyOf(decision);
    const then = known.get(key) ?? basisBefore?.(decision, submission) ?? now;
    known.set(key, then);
    const message = whatChanged(decision, then, now);
    return message ? [doubtAboutRow(decisionDoubts.outdated, decision.row, message)] : [];
  });
  if (known.size > count) writeBases(out, known);
  return doubts;
}

/** For rows that have just been written about the work as it is now. They may repeat ones that were removed. */
export function forgetBases(decisions: readonly Decision[], out: string): void {
  const known = readBases(out);
  const count = known.size;
  for (const decision of decisions) known.delete(keyOf(decision));
  if (known.size < count) writeBases(out, known);
}

/** By what the row means, since a spreadsheet that saves it again may spell its numbers otherwise. */
function keyOf({ row, subject, set, add, comment }: Decision): string {
  const student = row.cells.Student?.replace(/^0+/, "");
  return hashOf([student, subject.exercise, subject.check, set, add, comment, row.cells.Reason]);
}

function canBeOutdated(decision: Decision): boolean {
  const { set, add, comment, subject } = decision;
  const changesMark = set !== undefined || add !== undefined;
  return isForAll(decision)
    ? changesMark && subject.exercise !== undefined
    : changesMark || comment !== undefined;
}

/** By the exercise's id, or by none for all of them. `review` asks again for every row after each change. */
const hashesOfWork = new WeakMap<object, Map<string | undefined, string>>();

function basisOf(decision: Decision, { course }: Results, submission: SubmissionResult | undefined): Basis {
  if (isForAll(decision)) return { work: course.hash };
  if (submission?.status !== "graded") return {};
  const { exercise, check } = decision.subject;
  const work = submission.exercises.filter(({ id }) => exercise === undefined || id === exercise);
  const part = check === undefined ? work[0] : work[0]?.checks.find(({ id }) => id === check);
  const hashes = hashesOfWork.get(submission.exercises) ?? new Map<string | undefined, string>();
  const hash = hashes.get(exercise) ?? hashOf(work.map(({ sources }) => sources));
  hashesOfWork.set(submission.exercises, hashes.set(exercise, hash));
  return { work: hash, score: exercise === undefined ? submission.score : part?.score };
}

function earlierBasisFinder(
  earlier: Results,
): (decision: Decision, submission?: SubmissionResult) => Basis | undefined {
  const findWhom = whomFinder(earlier);
  const markOf = markFinder(earlier);
  return (decision, submission) => {
    const { exercise } = decision.subject;
    if (exercise !== undefined && !earlier.course.exercises.some(({ id }) => id === exercise))
      return undefined;
    try {
      const before = markOf({ submission: submission?.id }) ?? markOf(findWhom(decision.row.cells.Student));
      return basisOf(decision, earlier, before?.submission);
    } catch (error) {
      // They were not in those results.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
}

function whatChanged(decision: Decision, then: Basis, now: Basis): string | undefined {
  if (then.work !== now.work) {
    if (isForAll(decision)) return rowProblems.courseChanged;
    return then.work === undefined ? rowProblems.workArrived : rowProblems.workChanged;
  }
  if (!givesPoints(decision) || then.score === undefined || now.score === undefined) return undefined;
  return then.score === now.score ? undefined : rowProblems.scoreChanged(then.score, now.score);
}

function readBases(out: string): Map<string, Basis> {
  try {
    const stored = JSON.parse(readFileSync(join(out, FILE), "utf8"));
    return new Map(Object.entries(v.parse(v.record(v.string(), BasisSchema), stored)));
  } catch {
    // There is none yet, or it is damaged. Each row is then taken to be about the last results.
    return new Map();
  }
}

function writeBases(out: string, bases: ReadonlyMap<string, Basis>): void {
  writeWhole(join(out, FILE), `${JSON.stringify(Object.fromEntries(bases))}\n`);
}
