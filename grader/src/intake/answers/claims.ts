import { reasonOf } from "../../model/submission.js";
import type { KnownExercises } from "../known-exercises.js";
import { LIMITS } from "../limits.js";
import type { Findings } from "./findings.js";
import type { Claim, LooseFiles } from "./loose.js";

export type PlacedClaim = Claim & { isAside: boolean };

/** The loose files that could be answers, by where they were found. See `Findings`. */
export type Claims = Record<"loose" | "strays" | "remote", PlacedClaim[]>;

/** What cannot be read among the loose files is added to `findings`. */
export async function claimsAmong(findings: Findings, known: KnownExercises): Promise<Claims> {
  const loose: PlacedClaim[] = [];
  for (const files of findings.loose) {
    const { claimsIn } = await import("./loose.js");
    try {
      const { claims, unread, notices } = await claimsIn(files, known);
      loose.push(...claims.map((claim) => ({ ...claim, isAside: files.isAside })));
      findings.closed.push(...unread.values());
      findings.notices.push(...notices);
    } catch (error) {
      findings.closed.push(reasonOf(error));
    }
  }
  return {
    loose,
    strays: await claimsAside(findings.strays, known),
    remote: await claimsAside(findings.remote.slice(0, LIMITS.places), known),
  };
}

/** Only those that look like an answer. One that cannot be read is none. */
async function claimsAside(places: readonly LooseFiles[], known: KnownExercises): Promise<PlacedClaim[]> {
  const all: Claim[] = [];
  for (const files of places) {
    const { claimsIn } = await import("./loose.js");
    try {
      const { claims, unread } = await claimsIn(files, known);
      if (unread.size === 0) all.push(...claims.filter(({ strength }) => strength > 0));
    } catch (error) {
      reasonOf(error);
    }
  }
  return all.map((claim) => ({ ...claim, isAside: true }));
}
