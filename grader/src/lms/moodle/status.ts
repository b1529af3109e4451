import { readTime } from "../../intake/roster/times.js";

export interface Status {
  /** Known only in English. */
  hasAttempt: boolean | undefined;
  isDraft: boolean;
  isLate: boolean;
  /** The work changed after it was marked. */
  hasFollowUp: boolean;
  extendedTo: string | undefined;
}

/** In most languages the draft is the only state with brackets: `Entwurf (nicht abgegeben)`. */
const DRAFT = /^(draft|entwurf|brouillon|borrador|rascunho|bozza|concept|utkast|черновик)|[(（]/i;

/** `Submitted for grading - 1 day late - Graded`: the state, and then remarks on it. */
export function readStatus(text: string): Status {
  const [state = "", ...remarks] = text.split(/ ?- | -/);
  const extendedTo = remarks.map((remark) => readTime(remark.replace(/^[^\d:]*:/, ""))).find(Boolean);
  // A remark with a number is a length of time, unless it is a date or says how long the work is overdue.
  const saysLate = (remark: string): boolean => /\d/.test(remark) && !/\d{4}|[:：]|early/.test(remark);
  return {
    hasAttempt: hasAttemptIn(state.trim()),
    isDraft: DRAFT.test(state),
    isLate: remarks.some(saysLate),
    hasFollowUp: remarks.some((remark) => /follow.?up/i.test(remark)),
    extendedTo,
  };
}

function hasAttemptIn(state: string): boolean | undefined {
  if (/^no submission$/i.test(state)) return false;
  return /^(submitted|draft|reopened)/i.test(state) || undefined;
}
