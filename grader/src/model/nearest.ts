import { distance } from "fastest-levenshtein";

/** The candidate that `name` is most likely a slip for, if any is close. Letter case is ignored. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const allowed = name.length <= 3 ? 1 : Math.max(2, Math.floor(name.length / 4));
  return [...candidates]
    .map((candidate) => ({ candidate, steps: distance(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ steps }) => steps <= allowed)
    .sort((a, b) => a.steps - b.steps)[0]?.candidate;
}
