import type { CheckResult } from "../model/check-result.js";
import { openFailures } from "../terminal/student-view.js";
import { GENERAL_HINTS } from "../wording/loop.js";
import type { Attempt } from "./course-copy.js";
import type { Progress } from "./progress.js";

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
export function nextHint(attempt: Attempt, progress: Progress, isNudgeShown = false): Hint | undefined {
  const [check] = openFailures(attempt.result);
  if (!check) return undefined;
  const { topic, ladder } = ladderFor(check, attempt);
  const { folder } = attempt.result;
  const { hints } = progress.of(folder);
  const stored = hints?.[topic] ?? 0;
  const least = isNudgeShown && ladder[0] === check.hint ? 1 : 0;
  const shown = Math.min(Math.max(stored, least) + 1, ladder.length);
  progress.update(folder, { hints: { ...hints, [topic]: shown } });
  return { check, steps: ladder.slice(0, shown), total: ladder.length };
}

/** A check's own hints are beside the point while the code cannot be read or never ends. */
function ladderFor(check: CheckResult, attempt: Attempt): { topic: string; ladder: readonly string[] } {
  if (!attempt.isReadable()) {
    const topic = check.location ? "syntax" : "missing";
    return { topic, ladder: GENERAL_HINTS[topic] };
  }
  if (check.status === "timeout" && check.layer === "behaviour")
    return { topic: "endless", ladder: GENERAL_HINTS.endless };
  const own = attempt.exercise.checks.find(({ id }) => id === check.id)?.hints ?? [];
  // The failure shows no hint of the check's own where that would be beside the point.
  if (own.length > 0 && check.hint === undefined) return { topic: "naming", ladder: GENERAL_HINTS.naming };
  const general = GENERAL_HINTS[check.hidden ? "hidden" : check.layer];
  return { topic: check.id, ladder: own.length > 1 ? own : [...own, ...general] };
}
