import type { CheckResult } from "../../model/check-result.js";
import type { Exercise } from "../../model/course.js";
import type { Mend } from "../../model/mend.js";
import { waitingOn } from "../../wording/answer.js";
import type { NamedSlip } from "./draft.js";
import type { Trial } from "./trial.js";

export function isReported({ status }: CheckResult): boolean {
  return status === "failed" || status === "timeout";
}

/** The check with its failure put as this slip. What its test saw stays, and its hint goes. */
export function asSlip(check: CheckResult, { heading, message, location }: NamedSlip): CheckResult {
  const { hint: _hint, detail, isMisnamed: _isMisnamed, ...rest } = check;
  const isCrash = check.layer === "behaviour" && check.test?.code !== undefined;
  // That the code never ends is what the student has seen, so it is still said.
  const whole = check.status === "timeout" ? `${message} ${check.message}` : message;
  return { ...rest, heading, message: whole, location, ...(isCrash && detail !== undefined && { detail }) };
}

export function mendOf({ draft, passes }: Trial, { checks, withheld }: Exercise): Mend {
  const [first, ...further] = draft.slips;
  const tried = checks.filter(({ hidden }) => !hidden).length;
  return {
    label: first?.label ?? "",
    changes: draft.changes,
    ...(further.length > 0 && {
      furtherSlips: further.map(({ message, location }) => ({ message, location })),
    }),
    tried,
    passed: passes.size,
    ...(tried < checks.length + withheld.length && { leavesOutHidden: true }),
  };
}

/** Reports the slip on one check. The other failures that the mend ends wait on that one. No score changes. */
export function withMendReported(
  checks: readonly CheckResult[],
  reporter: CheckResult,
  trial: Trial,
  exercise: Exercise,
): CheckResult[] {
  const slip = trial.draft.slips[0] as NamedSlip;
  const settled = checks.filter(
    (check) => check !== reporter && isReported(check) && trial.passes.has(check.id),
  );
  return checks.map((check) => {
    if (check === reporter) return { ...asSlip(check, slip), mend: mendOf(trial, exercise) };
    const follows = settled.some(({ id }) => id === check.id || id === check.waitingOn);
    return follows ? waitingFor(reporter, check) : check;
  });
}

export function isCompilerCheck({ id }: CheckResult, { checks }: Exercise): boolean {
  return checks.some((check) => check.id === id && check.wholeCodeRule === "compiles");
}

export function waitingFor(
  blocker: CheckResult,
  { id, title, hidden, layer, score, maxScore }: CheckResult,
): CheckResult {
  const message = waitingOn(blocker.title);
  return { id, title, hidden, layer, status: "skipped", score, maxScore, message, waitingOn: blocker.id };
}
