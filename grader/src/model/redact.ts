import type { CheckResult } from "./check-result.js";

/**
 * A check as a student may see it. Of a hidden one, only the verdict and the course's own words are kept.
 * Even the location goes: code can choose where it fails, and so spell out a hidden input.
 * This is an allow-list, so that a field added to `CheckResult` stays hidden until it is named here.
 */
export function withoutHiddenDetail(check: CheckResult): CheckResult {
  if (!check.hidden) return check;
  const { id, title, hidden, layer, status, score, maxScore, hint, waitingOn } = check;
  return {
    id,
    title,
    hidden,
    layer,
    status,
    score,
    maxScore,
    ...(hint !== undefined && { hint }),
    ...(waitingOn !== undefined && { waitingOn }),
  };
}
