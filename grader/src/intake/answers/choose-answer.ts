import { type ExercisePlace, Unmarkable } from "../../model/submission.js";
import * as say from "../../wording/intake.js";
import { MARKED_ELSEWHERE } from "../../wording/intake-doubts.js";
import type { KnownExercises } from "../known-exercises.js";
import type { Candidate } from "./in-place.js";
import { comesBefore, isAbove } from "./position.js";
import { hashOfOwn } from "./versions.js";

/**
 * The one rule by which `test`, `autograde` and `grade` pick an answer. A stub gives way to work, and a copy gives
 * way to work that lies nearer the top of the course. Between different answers that are left, nothing is guessed.
 */
export function chooseAnswer(
  candidates: readonly Candidate[],
  homes: readonly string[],
  exercise: ExercisePlace,
  known: KnownExercises,
): Candidate {
  const worked = candidates.filter(({ files }) => !known.isUntouched(files, exercise));
  if (worked.length === 0) return foremost(candidates)[0] as Candidate;
  const rivals = foremost(worked);
  if (new Set(rivals.map(({ files }) => hashOfOwn(files, exercise))).size > 1) {
    const paths = rivals.map(({ path }) => path);
    throw new Unmarkable(say.twoCandidates(exercise.folder, paths));
  }

  const chosen = rivals[0] as Candidate;
  const { position } = chosen;
  const isCopy =
    candidates.some((each) => comesBefore(each.position, position)) ||
    homes.some((home) => position !== undefined && isAbove(home, position.root));
  if (!isCopy) return chosen;
  const notice = { message: say.markedElsewhere(exercise.folder, chosen.path), doubt: MARKED_ELSEWHERE };
  return { ...chosen, notices: [...chosen.notices, notice] };
}

function foremost(candidates: readonly Candidate[]): Candidate[] {
  return candidates.filter((each) => !candidates.some((other) => comesBefore(other.position, each.position)));
}
