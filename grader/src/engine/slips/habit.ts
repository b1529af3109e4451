import { type Proposal, propose } from "./proposal.js";
import { type Line, masked } from "./tokens.js";

const LINE_LIMIT = 300;

/** A form from another language, how TypeScript writes it, and what to tell the student. */
export type Habit = readonly [
  pattern: RegExp,
  becomes: string | ((...groups: string[]) => string),
  message: string,
];

/** What a bracket holds, with brackets one deep inside it. */
export const INSIDE = String.raw`(?:[^()]|\([^()]*\))*`;
/** A name, and any members of it. */
export const PATH = String.raw`[\w$#.]+`;

/** Each habit that shows on this line, mended wherever it stands there. Strings and comments hide none. */
export function habitProposals(habits: readonly Habit[], line: Line): Proposal[] {
  if (line.text.length > LINE_LIMIT) return [];
  const code = masked(line.text).trimEnd();
  return habits.flatMap(([pattern, becomes, message]) => {
    if (!pattern.test(code)) return [];
    const edits = [...code.matchAll(new RegExp(pattern, "gd"))].map((match) => {
      const [whole = "", ...groups] = Array.from(match.indices ?? [], (span) =>
        span ? line.text.slice(...span) : "",
      );
      const text =
        typeof becomes === "string"
          ? becomes.replace(/\$(\d)/g, (_, number) => groups[number - 1] ?? "")
          : becomes(...groups);
      const start = line.start + match.index;
      return { start, end: start + whole.length, text };
    });
    return [propose(message, ...edits)];
  });
}
