import { UNREADABLE_CODE } from "../../../wording/slips.js";
import { OVER_BUDGET, withinBudget } from "../../compiler/budget.js";
import { isJson, resetParser } from "../../compiler/source-files.js";
import type { Work } from "../../mark-answers.js";
import type { Draft } from "../draft.js";
import { applyEdits, type Edit, propose } from "../proposal.js";
import { indentOf, type Line, linesNear, linesOf, masked } from "../tokens.js";
import { workOn } from "../trial.js";
import { parseErrorsIn } from "./repair.js";
import { brokenFileOf, PARSING_CPU_MS } from "./search.js";

// Where no mend is found, the rest of the answer can still be marked. Nothing here is shown as advice.

const CLOSES_A_BLOCK = /^\s*[)\]}]/;
const MOST_LEVELS_OUT = 3;

/** The answer without what cannot be read, in a course that marks the rest of it. */
export function readablePart(work: Work, draft: Draft): Draft | undefined {
  const path = brokenFileOf(work);
  if (path === undefined) return draft;
  const slipsLeft = (work.exercise.syntaxSlips?.most ?? 0) - draft.slips.length;
  if (isJson(path) || slipsLeft <= 0) return undefined;
  const rest = withinBudget(() => withoutUnreadable(draft, path, slipsLeft), resetParser, PARSING_CPU_MS);
  if (!rest || rest === OVER_BUDGET || rest === draft) return undefined;
  return readablePart(workOn(rest, work.exercise), rest);
}

/** The draft without the statements that do not parse, if there are at most `most` of them. */
function withoutUnreadable(start: Draft, path: string, most: number): Draft | undefined {
  let draft = start;
  for (let count = 0; ; count++) {
    const text = draft.textOf(path);
    const [error] = parseErrorsIn(path, text);
    if (!error) return draft;
    const removal = count < most ? removalAt(text, error.start, path) : undefined;
    if (!removal) return undefined;
    draft = draft.with(path, propose(UNREADABLE_CODE, removal));
  }
}

/** The smallest statement round the error without which the parser gets through, or well past that place. */
function removalAt(text: string, position: number, path: string): Edit | undefined {
  const lines = linesOf(masked(text));
  const near = linesNear(masked(text), position);
  const starts = [...near, ...enclosing(lines, near[0]).slice(0, MOST_LEVELS_OUT)];
  return starts
    .map((first) => statementFrom(lines, first))
    .find((removal) => {
      const rest = applyEdits(text, [removal]);
      const [error] = parseErrorsIn(path, rest);
      if (!error) return true;
      const isAtTheEnd = error.start >= rest.trimEnd().length;
      const isFurtherOn = linesNear(rest, error.start).every(({ start }) => start > removal.start);
      return removal.end >= position && isFurtherOn && !isAtTheEnd;
    });
}

/** The lines that open the blocks round this one, going by the indentation, from the inside out. */
function enclosing(lines: readonly Line[], inner: Line | undefined): Line[] {
  const above = (line: Line): Line | undefined =>
    lines.findLast(
      (each) => each.start < line.start && depthOf(each) < depthOf(line) && !CLOSES_A_BLOCK.test(each.text),
    );
  const outer = inner && above(inner);
  return outer ? [outer, ...enclosing(lines, outer)] : [];
}

/** A line, with those that are indented under it and those that close it. */
function statementFrom(lines: readonly Line[], first: Line): Edit {
  let last = first;
  for (const line of lines.filter(({ start }) => start > first.start)) {
    const closesIt = depthOf(line) === depthOf(first) && CLOSES_A_BLOCK.test(line.text);
    if (depthOf(line) <= depthOf(first) && !closesIt) break;
    last = line;
  }
  return { start: first.start, end: last.end, text: "" };
}

function depthOf({ text }: Line): number {
  return indentOf(text).length;
}
