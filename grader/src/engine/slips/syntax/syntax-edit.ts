import type { Proposal } from "../proposal.js";

/** How unlikely a proposal is. Among those that parse, the lower cost is tried first. */
export const COST = { habit: 0, likely: 1, possible: 2, unlikely: 3, rare: 4 } as const;

export interface SyntaxEdit extends Proposal {
  cost: number;
}

export function costing(cost: number, proposal: Proposal): SyntaxEdit {
  return { ...proposal, cost };
}
