import type { CheckResult } from "../model/check-result.js";
import type { Exercise } from "../model/course.js";
import { type ExerciseResult, openFailures } from "../model/exercise-result.js";
import type { ExerciseProgress } from "../model/progress.js";
import { GENERAL_HINTS } from "../wording/loop.js";

export interface CheckedExercise {
  exercise: Exercise;
  result: ExerciseResult;
  /** False if the work is missing or has a syntax error. */
  isReadable(): boolean;
}

/** Where the terminal, or the course's page, remembers which hints it has shown. */
interface Progress {
  of(folder: string): ExerciseProgress;
  update(folder: string, change: ExerciseProgress): void;
}

export interface Hint {
  check: CheckResult;
  /** The steps so far, from the nudge on. */
  steps: readonly string[];
  total: number;
}

/**
 * One step more than last time about the first failure; nothing if all passes.
 * `isNudgeShown` says that the reader already has the failure's own hint before them.
 */
export function nextHint(
  checked: CheckedExercise,
  progress: Progress,
  isNudgeShown = false,
): Hint | undefined {
  const [check] = openFailures(checked.result);
  if (!check) return undefined;
  const { topic, steps } = hintsFor(check, checked);
  const { folder } = checked.result;
  const { hints } = progress.of(folder);
  const stored = hints?.[topic] ?? 0;
  const least = isNudgeShown && steps[0] === check.hint ? 1 : 0;
  const shown = Math.min(Math.max(stored, least) + 1, steps.length);
  progress.update(folder, { hints: { ...hints, [topic]: shown } });
  return { check, steps: steps.slice(0, shown), total: steps.length };
}

/** A check's own hints are beside the point while the code cannot be read or never ends. */
function hintsFor(check: CheckResult, checked: CheckedExercise): { topic: string; steps: readonly string[] } {
  if (check.mend) return { topic: "mend", steps: GENERAL_HINTS.mend };
  if (!checked.isReadable()) {
    const topic = check.location ? "syntax" : "missing";
    return { topic, steps: GENERAL_HINTS[topic] };
  }
  if (check.status === "timeout" && check.layer === "behaviour")
    return { topic: "endless", steps: GENERAL_HINTS.endless };
  if (check.isMisnamed) return { topic: "naming", steps: GENERAL_HINTS.naming };
  const own = checked.exercise.checks.find(({ id }) => id === check.id)?.hints ?? [];
  const general = GENERAL_HINTS[check.hidden ? "hidden" : check.layer];
  return { topic: check.id, steps: own.length > 1 ? own : [...own, ...general] };
}
