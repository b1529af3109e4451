import type { DoubtKind } from "../model/doubt.js";

export const matchingDoubts = {
  ambiguous: {
    id: "ambiguous",
    heading: "Ambiguous, so given to nobody",
    nextStep: "Say whose each is, under Student and Submission in decisions.csv.",
  },
  unmatched: {
    id: "unmatched",
    heading: "Matches nobody on the roster",
    nextStep: "Say whose each is, under Student and Submission in decisions.csv.",
  },
  missing: {
    id: "missing",
    heading: "Handed in nothing",
    nextStep: "They get no mark. To give one, use Set in decisions.csv.",
  },
} satisfies Record<string, DoubtKind>;
