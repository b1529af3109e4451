import type { CheckResult } from "../../model/check-result.js";
import { isHiddenFile } from "../../model/course.js";
import type { TestSession } from "../behaviour/run-behaviour.js";

import { type Marked, markWork, prepareWork, type Work } from "../mark-answers.js";
import type { LoadedExercise } from "../rubric/check.js";
import type { Draft } from "./draft.js";
import { inspect, type Scope } from "./inspect.js";

/** A draft that has been through the type checker. */
export interface Candidate {
  draft: Draft;
  work: Work;
  typeErrors: number;
}

/** A draft that has been through the checks. */
export interface Trial extends Candidate {
  marked: Marked;
  /** The ids of the public checks that it passes. */
  passes: ReadonlySet<string>;
  /** It ran every check and explained every failure, so it can serve for the marks. */
  isWhole: boolean;
}

const publicParts = new WeakMap<LoadedExercise, LoadedExercise>();

/** A mend must give nothing of a hidden test away, and must be the same in a handout that has none. */
function publicPartOf(exercise: LoadedExercise): LoadedExercise {
  if (!exercise.checks.some(({ hidden }) => hidden)) return exercise;
  const part = publicParts.get(exercise) ?? {
    ...exercise,
    checks: exercise.checks.filter(({ hidden }) => !hidden),
    testFiles: new Map([...exercise.testFiles].filter(([path]) => !isHiddenFile(path))),
  };
  publicParts.set(exercise, part);
  return part;
}

export function workOn(draft: Draft, exercise: LoadedExercise): Work {
  return prepareWork([{ exercise, handedIn: { files: draft.files } }])[0] as Work;
}

export function typeChecked(draft: Draft, exercise: LoadedExercise, scope: Scope): Candidate {
  const work = workOn(draft, publicPartOf(exercise));
  const typeErrors = inspect(work, scope, ({ errors }) => errors.length) ?? Number.POSITIVE_INFINITY;
  return { draft, work, typeErrors };
}

export function withFewestErrors<Each extends Candidate>(candidates: readonly Each[]): Each[] {
  const fewest = Math.min(...candidates.map(({ typeErrors }) => typeErrors));
  return candidates.filter(({ typeErrors }) => typeErrors === fewest);
}

/**
 * Tries them in one process. The one that passes most comes first, and equals keep their order.
 * `markedAs` is the whole exercise, if the winner is to be marked as mended.
 */
export async function tryAll<Each extends Candidate>(
  candidates: readonly Each[],
  session: TestSession,
  markedAs: LoadedExercise | undefined,
): Promise<(Each & Trial)[]> {
  if (candidates.length === 0) return [];
  // The first mostly wins, so its one run serves for its marks too.
  const works = candidates.map(({ draft, work }, index) =>
    index === 0 && markedAs && markedAs !== work.exercise ? workOn(draft, markedAs) : work,
  );
  // It runs last, so that its hidden tests can sway no public verdict.
  const results = (
    await markWork(works.toReversed(), session.seed, {
      runner: session.runner,
      explain: markedAs !== undefined,
    })
  ).reverse();
  const trials = candidates.map((candidate, index) => {
    const marked = results[index] as Marked;
    return {
      ...candidate,
      marked,
      passes: publicPasses(marked.result.checks),
      isWhole: marked.exercise === markedAs,
    };
  });
  return trials.sort((a, b) => b.passes.size - a.passes.size);
}

function publicPasses(checks: readonly CheckResult[]): Set<string> {
  return new Set(checks.filter(({ hidden, status }) => !hidden && status === "passed").map(({ id }) => id));
}

export function losesNothing({ passes }: Trial, { result }: Marked): boolean {
  return [...publicPasses(result.checks)].every((id) => passes.has(id));
}
