import type { DoubtKind } from "../model/doubt.js";
import type { EvidenceKind, Student } from "../model/roster.js";
import { listed, listedBriefly } from "./phrases.js";

const SAY_WHOSE = "Say whose each is, under Student and Submission in decisions.csv.";

const EVIDENCE: Record<EvidenceKind, string> = {
  teacher: "your decision",
  repository: "the repository",
  group: "the group",
  "platform-id": "the platform's id",
  "student-id": "the student id",
  login: "the login",
  email: "the email",
  name: "the name",
  pair: "a folder that names each partner",
};

/** Why their submission was given to them. Empty if they have none. */
export function whyMatched({ matchedBy = [] }: Student): string {
  return matchedBy.length > 0 ? `Matched by ${listed(matchedBy.map((kind) => EVIDENCE[kind]))}.` : "";
}

export const matchingDoubts = {
  ambiguous: { id: "ambiguous", heading: "Ambiguous, so given to nobody", nextStep: SAY_WHOSE },
  unmatched: { id: "unmatched", heading: "Matches nobody on the roster", nextStep: SAY_WHOSE },
  missing: {
    id: "missing",
    heading: "Handed in nothing",
    nextStep: "They get no mark. To give one, use Set in decisions.csv.",
  },
  pair: {
    id: "pair",
    heading: "Taken for a pair or group, going by the folder's name",
    nextStep: `Each of them gets the mark. Is that wrong? ${SAY_WHOSE}`,
  },
  displaced: {
    id: "displaced",
    heading: "Left without a submission by a decision",
    nextStep: "If they worked together, give them a row with the same Submission in decisions.csv.",
  },
  setAside: {
    id: "set-aside",
    heading: "Not counted, since decisions.csv gives the student another submission",
    nextStep: "If this one should count, change their Submission there.",
  },
  earlierAttempts: {
    id: "earlier-attempts",
    heading: "More than one attempt, and only one was marked",
    nextStep: "If another should count, grade it on its own, and give that mark with Set in decisions.csv.",
  },
} satisfies Record<string, DoubtKind>;

export const matchingNotes = {
  several: (submissions: number): string =>
    submissions > 1 ? "Each of these matches the same student." : "The name fits more than one student.",
  folder: (id: string): string => `It is named ${id}.`,
  displaced: (id: string): string => `${id} fits them, but decisions.csv gives it to somebody else.`,
  disagreement(evidence: readonly { kind: EvidenceKind; students: string[] }[]): string {
    const sides = evidence.map(({ kind, students }) =>
      students.length > 0
        ? `${EVIDENCE[kind]} points to ${listedBriefly(students)}`
        : `${EVIDENCE[kind]} does not fit`,
    );
    return `The evidence disagrees: ${listed(sides)}.`;
  },
  nearMiss: (names: readonly string[]): string =>
    names.length > 0 ? `It may be from ${listedBriefly(names)}, but the evidence is not enough.` : "",
  attempts(marked: string, earlier: readonly string[]): string {
    const shown = (time: string): string => time.replace("T", " ");
    return `Marked the attempt of ${shown(marked)}, and not ${listedBriefly(earlier.map(shown))}.`;
  },
};
