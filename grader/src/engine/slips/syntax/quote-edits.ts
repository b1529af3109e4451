import { CODE_FENCE } from "../../../wording/compiler.js";
import * as say from "../../../wording/slips.js";
import { insertAt, propose } from "../proposal.js";
import { indentOf, type Line, linesNear, linesOf, masked } from "../tokens.js";
import { COST, costing, type SyntaxEdit } from "./syntax-edit.js";

// A lost quote turns code into text, so these edits go by characters and not by tokens.

const QUOTES = ['"', "'", "`"];
const LINES_TRIED = 2;
const LINE_LIMIT = 200;

export function quoteEdits(text: string, position: number): SyntaxEdit[] {
  const fences = [...text.matchAll(/^```\w*[ \t]*\r?(\n|$)/gm)];
  if (fences.length > 0) {
    const removals = fences.map(({ 0: fence, index }) => ({
      start: index,
      end: index + fence.length,
      text: "",
    }));
    return [costing(COST.habit, propose(CODE_FENCE, ...removals))];
  }
  const count = (line: Line, sign: string): number => line.text.split(sign).length - 1;
  const lines = linesOf(text).filter(
    (line) => line.text.length < LINE_LIMIT && !/^\s*(\/\/|\/?\*)/.test(line.text),
  );
  const [errorLine] = linesNear(text, position);
  // A template may run over many lines, and so the compiler may notice it anywhere below.
  const suspects = (quote: string): Line[] =>
    lines.filter(
      (line) => count(line, quote) % 2 === 1 && (quote === "`" || line.start === errorLine?.start),
    );
  const unfilled = lines.filter((line) => count(line, "${") > count(line, "}"));
  return [
    ...QUOTES.flatMap((quote) =>
      suspects(quote)
        .slice(0, LINES_TRIED)
        .flatMap((line) => quotings(line, quote)),
    ),
    ...unfilled.slice(0, LINES_TRIED).flatMap(placeholderEndings),
    ...(errorLine ? brokenString(text, errorLine) : []),
    ...commentEndings(text),
  ];
}

/** A string that starts on this line and ends on the next. */
function brokenString(text: string, line: Line): SyntaxEdit[] {
  const next = linesOf(text).find(({ start }) => start > line.start);
  const isOpen = (each: Line): boolean => each.text.split('"').length % 2 === 0;
  if (!next || !isOpen(line) || !isOpen(next)) return [];
  const lineBreaks = text.slice(line.end, next.start).split("\n").length - 1;
  const joining = {
    start: line.end,
    end: next.start + indentOf(next.text).length,
    text: "\\n".repeat(lineBreaks),
  };
  return [costing(COST.likely, propose(say.STRING_OVER_TWO_LINES, joining))];
}

function quotings({ text, start }: Line, quote: string): SyntaxEdit[] {
  const insertions = (places: RegExp, cost: number, message: string): SyntaxEdit[] =>
    [...text.matchAll(places)].map(({ index }) =>
      costing(cost, propose(message, insertAt(start + index, quote))),
    );
  const swaps = [...text.matchAll(/["'`]/g)]
    .filter(([other]) => other !== quote)
    .map(({ index }) => ({ start: start + index, end: start + index + 1, text: quote }))
    .map((edit) => costing(COST.likely - 0.5, propose(say.QUOTES_DIFFER, edit)));
  const escapes = [...text.matchAll(/(?<=\w)'(?=\w)/g)].map(({ index }) =>
    costing(COST.likely - 0.5, propose(say.APOSTROPHE, insertAt(start + index, "\\"))),
  );
  return [
    ...swaps.toReversed(),
    ...escapes,
    ...insertions(/(?<![\s);,])(?=[);,\]]| [+|&?:}]|\s*$)/g, COST.likely, say.quoteNotClosed(quote)),
    ...insertions(
      /(?<=[([]|[,=+|:?] |return |from |case )(?=\S)/g,
      COST.likely + 0.5,
      say.quoteNotOpened(quote),
    ),
    ...insertions(/(?<=[\s)])(?=[);,+])/g, COST.possible, say.quoteNotClosed(quote)),
  ];
}

function placeholderEndings({ text, start }: Line): SyntaxEdit[] {
  return [...text.matchAll(/(?<=\$\{[^}]*[\w)\]])(?![\w.(])/g)].map(({ index }) =>
    costing(COST.likely, propose(say.bracketMissing("}", "${"), insertAt(start + index, "}"))),
  );
}

function commentEndings(text: string): SyntaxEdit[] {
  const opening = text.indexOf("/*", Math.max(text.lastIndexOf("*/"), masked(text).trimEnd().length));
  if (opening === -1) return [];
  const comment = /.*(\r?\n[ \t]*\*.*)*/.exec(text.slice(opening))?.[0] ?? "";
  return [costing(COST.likely, propose(say.COMMENT_NOT_CLOSED, insertAt(opening + comment.length, " */")))];
}
