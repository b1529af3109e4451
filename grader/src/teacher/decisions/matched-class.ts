import { type Assignment, withRoster } from "../../lms/matching/match.js";
import type { Results } from "../../model/result.js";
import type { Roster } from "../../model/roster.js";
import { whomFinder } from "./find-whom.js";

export interface MatchedClass {
  results: Results;
  findWhom: ReturnType<typeof whomFinder>;
}

interface Remembered {
  roster: Roster | undefined;
  assigned: readonly Assignment[];
  matched: MatchedClass;
}

/** `review` follows the decisions again after each change, and few changes bear on whose work is whose. */
const lastMatch = new WeakMap<Results, Remembered>();

export function matchedClass(
  marked: Results,
  roster: Roster | undefined,
  assigned: Assignment[],
): MatchedClass {
  const last = lastMatch.get(marked);
  if (last && last.roster === roster && areSame(last.assigned, assigned)) return last.matched;

  const results = roster ? withRoster(marked, roster, assigned) : marked;
  const matched = { results, findWhom: whomFinder(results) };
  lastMatch.set(marked, { roster, assigned, matched });
  return matched;
}

function areSame(some: readonly Assignment[], others: readonly Assignment[]): boolean {
  const isSame = ({ student, submission }: Assignment, index: number): boolean =>
    student === others[index]?.student && submission === others[index]?.submission;
  return some.length === others.length && some.every(isSame);
}
