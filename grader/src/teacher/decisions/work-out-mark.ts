import type { Deadline, FinalMark, Step } from "../../model/final-mark.js";
import { type Mark, rounded, total } from "../../model/points.js";
import type { Results, SubmissionResult } from "../../model/result.js";
import { startedDays } from "../lateness/lateness.js";
import { type Decision, isAbout, isForAll } from "./decision.js";

// A mark is worked out from the inside: each check, then each exercise, then the whole, and lateness last.

/** A mark on its way. It has no score while it is of work that was not graded, and nothing has been set. */
interface Part {
  score: number | undefined;
  maxScore: number;
  steps: Step[];
}

type Total = Part & Mark;

export interface Grounds {
  course: Results["course"];
  submission: SubmissionResult | undefined;
  /** The class's first, then the submission's, then the student's own. Of two that set one thing, the last counts. */
  decisions: readonly Decision[];
  deadline: Deadline | undefined;
  late: FinalMark["late"];
}

export function workOutMark(grounds: Grounds): Omit<FinalMark, "comments"> {
  const { course, decisions, late } = grounds;
  const parts = course.exercises.map((exercise) => ({ id: exercise.id, ...exercisePart(exercise, grounds) }));
  const whole = decided(
    sumOf(parts),
    decisions.filter((each) => isAbout(each)),
  );
  const isExcused = whole.maxScore === 0 && whole.steps.length > 0;
  if (isExcused) return { maxScore: total(course.exercises, "maxScore"), excused: true, steps: [], late };
  if (whole.score === undefined) return { maxScore: whole.maxScore, steps: [], late };

  const { score, maxScore, steps } = lessLateness(withinLimits({ ...whole, score: whole.score }), grounds);
  const changed = parts.flatMap(({ id, score, maxScore, steps }) =>
    steps.length > 0 && score !== undefined ? [[id, { score, maxScore }] as const] : [],
  );
  return {
    score,
    maxScore,
    exercises: changed.length > 0 ? Object.fromEntries(changed) : undefined,
    steps,
    late,
  };
}

function exercisePart({ id, maxScore }: Results["course"]["exercises"][number], grounds: Grounds): Part {
  const within = grounds.decisions.filter(({ subject }) => subject.exercise === id);
  const work = grounds.submission?.exercises.find((each) => each.id === id);
  if (within.length === 0) return { score: work?.score, maxScore, steps: [] };

  const about = (check?: string): Decision[] => within.filter((each) => isAbout(each, id, check));
  if (work) {
    const checks = work.checks.map(({ id, score, maxScore }) =>
      decided({ score, maxScore, steps: [] }, about(id)),
    );
    return decided(sumOf(checks), about());
  }
  // With no graded work, a check that is left out still lowers the maximum.
  const checks = new Map(
    within.flatMap(({ subject }) => (subject.check ? [[subject.check, subject.maxScore]] : [])),
  );
  const leftOut = [...checks]
    .flatMap(([check, most]) => decided({ score: undefined, maxScore: most, steps: [] }, about(check)).steps)
    .filter(({ kind }) => kind === "leave-out");
  return decided(
    { score: undefined, maxScore: maxScore - total(leftOut, "amount"), steps: leftOut },
    about(),
  );
}

function sumOf(parts: readonly Part[]): Part {
  const isKnown = parts.every(({ score }) => score !== undefined);
  return {
    score: isKnown ? rounded(parts.reduce((sum, { score = 0 }) => sum + score, 0)) : undefined,
    maxScore: total(parts, "maxScore"),
    steps: parts.flatMap(({ steps }) => steps),
  };
}

/** Follows the decisions about one part: first the one that sets its mark, then each that adds to it. */
function decided(part: Part, decisions: readonly Decision[]): Part {
  const setter = decisions.findLast(({ set }) => set !== undefined);
  if (setter?.set === "excused")
    return { ...withStep(part, "leave-out", setter, part.maxScore, 0), maxScore: 0 };

  let result = part;
  // A mark for the whole class goes to those who have work, and not to those who handed in nothing.
  if (setter?.set !== undefined && (part.score !== undefined || !isForAll(setter)))
    result = withStep(part, "set", setter, setter.set, setter.set);
  for (const decision of decisions) {
    const { add } = decision;
    if (add !== undefined && result.score !== undefined)
      result = withStep(result, "add", decision, add, result.score + add);
  }
  return result;
}

function withStep(part: Part, kind: Step["kind"], decision: Decision, amount: number, score: number): Part {
  const { exercise, check, title } = decision.subject;
  const change = rounded(score - (part.score ?? total(part.steps, "change")));
  const step: Step = {
    kind,
    exercise,
    check,
    title,
    amount,
    change,
    forAll: isForAll(decision) || undefined,
  };
  return { score: rounded(score), maxScore: part.maxScore, steps: [...part.steps, step] };
}

function withinLimits(mark: Total): Total {
  const score = Math.min(mark.maxScore, Math.max(0, mark.score));
  return score === mark.score ? mark : movedTo(mark, score, "limit", score);
}

function lessLateness(mark: Total, { deadline, late }: Grounds): Total {
  const days = startedDays(late);
  const share = deadline ? Math.min(deadline.cap, days * deadline.penalty) : 0;
  if (share === 0) return mark;
  return movedTo(mark, Math.max(0, rounded(mark.score - (mark.maxScore * share) / 100)), "late", days);
}

function movedTo(mark: Total, score: number, kind: Step["kind"], amount: number): Total {
  return { ...mark, score, steps: [...mark.steps, { kind, amount, change: rounded(score - mark.score) }] };
}
