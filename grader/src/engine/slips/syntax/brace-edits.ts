import * as habits from "../../../wording/habits.js";
import * as say from "../../../wording/slips.js";
import { INSIDE } from "../habit.js";
import { applyEdits, type Edit, insertAt, type Proposal, propose } from "../proposal.js";
import { indentOf, type Line, linesOf, masked, tokensOf } from "../tokens.js";
import { COST, costing, type SyntaxEdit } from "./syntax-edit.js";
import { surplusOf } from "./token-edits.js";

// The compiler notices a lost brace far from where it was lost. The indentation shows where that was.

const MOST_WEIGHED = 80;
const MOST_PROPOSED = 6;
const BRACELESS_IF = new RegExp(String.raw`^\s*(?:\} *)?(?:else +)?if *\(${INSIDE}\)(?! *\{)`);

export function braceEdits(text: string): SyntaxEdit[] {
  const surplus = surplusOf("{}", tokensOf(text));
  if (surplus === 0) return [];
  const lines = codeLines(text);
  const proposals = surplus > 0 ? closings(lines, text) : [...openings(lines), ...extraClosers(lines)];
  const weighed = proposals
    .slice(0, MOST_WEIGHED)
    .map((proposal) => ({ proposal, misfits: misfitsIn(applyEdits(text, proposal.edits)) }))
    .sort((a, b) => a.misfits - b.misfits);
  const fewest = weighed[0]?.misfits ?? 0;
  return weighed
    .slice(0, MOST_PROPOSED)
    .map(({ proposal, misfits }) => costing(misfits === fewest ? COST.likely : COST.rare, proposal));
}

/** For a line that opens its block with a colon, as in Python. */
export function colonBlock(text: string, header: Line): Proposal[] {
  const code = masked(header.text).trimEnd();
  if (!code.endsWith(":") || /^\s*(case|default)\b/.test(code)) return [];
  const indent = indentOf(code);
  const below = linesOf(text).filter(({ start }) => start > header.start);
  const outside = below.findIndex((line) => indentOf(line.text).length <= indent.length);
  const last = (outside === -1 ? below : below.slice(0, outside)).at(-1);
  if (!last) return [];
  const colon = header.start + code.length - 1;
  const opening = { start: colon, end: colon + 1, text: " {" };
  const closing = insertAt(last.end, `\n${indent}}`);
  return [propose(habits.COLON_BLOCK, opening, closing), propose(habits.COLON_BLOCK, opening)];
}

/** For an `else` after an `if` that has several statements and no braces. */
export function blockBeforeElse(text: string, line: Line): Proposal[] {
  const word = /^\s*(?=else\b)/.exec(line.text);
  const above = codeLines(text).filter(({ start }) => start < line.start);
  const header = above.findLast((each) => indentOf(each.text).length <= indentOf(line.text).length);
  const condition = header && BRACELESS_IF.exec(header.text);
  if (!word || !header || !condition) return [];
  const opening = insertAt(header.start + condition[0].length, " {");
  return [propose(habits.BRACES_BEFORE_ELSE, opening, insertAt(line.start + word[0].length, "} "))];
}

/** Without comments and the text of strings. A `${…}` is no block. */
function codeLines(text: string): Line[] {
  const code = masked(text).replace(/(?<=·)\{|\}(?=[·`])/g, "·");
  return linesOf(code).map((line) => ({ ...line, text: line.text.trimEnd() }));
}

/** For each line, the lines whose blocks are open where it starts, and last, those open at the end. */
function openBlocks(lines: readonly Line[]): Line[][] {
  const open: Line[] = [];
  const atStarts = lines.map((line) => {
    const atStart = [...open];
    for (const [brace] of line.text.matchAll(/[{}]/g)) {
      if (brace === "{") open.push(line);
      else open.pop();
    }
    return atStart;
  });
  return [...atStarts, open];
}

/** A line belongs further in than the one that opens its block, and the closing brace belongs level with that one. */
function misfitsIn(text: string): number {
  const lines = codeLines(text);
  const open = openBlocks(lines);
  return lines.filter((line, index) => {
    const opener = open[index]?.at(-1);
    const depth = indentOf(line.text).length - indentOf(opener?.text ?? "").length;
    const closes = /^\s*\}/.test(line.text);
    if (!opener) return closes || depth > 0;
    return closes ? depth !== 0 : depth <= 0;
  }).length;
}

function closings(lines: readonly Line[], text: string): Proposal[] {
  const open = openBlocks(lines);
  return lines.flatMap((line, index) => {
    const opener = open[index + 1]?.at(-1);
    const indent = indentOf(opener?.text ?? "");
    if (!opener || indentOf(lines[index + 1]?.text ?? "").length > indent.length) return [];
    const header = text.slice(opener.start, opener.end).trim();
    const closing = propose(say.neverClosed(header), onNextLine(line, `${indent}}`, text));
    if (opener !== line) return [closing];
    const end = line.start + line.text.length;
    const unopened = propose(say.bracketTooMany("{", "}"), { start: end - 1, end, text: "" });
    if (!line.text.endsWith("{")) return [propose(closing.message, insertAt(end, " }"))];
    return [propose(closing.message, insertAt(end, "}")), unopened];
  });
}

function onNextLine({ end }: Line, added: string, text: string): Edit {
  const next = text.indexOf("\n", end) + 1;
  return next === 0 || next === text.length ? insertAt(end, `\n${added}`) : insertAt(next, `${added}\n`);
}

function openings(lines: readonly Line[]): Proposal[] {
  return lines.flatMap((line, index) => {
    const next = lines[index + 1]?.text ?? "";
    const isHeader = indentOf(next).length > indentOf(line.text).length && !/[{([,]$/.test(line.text);
    const opening = insertAt(line.start + line.text.length, " {");
    return isHeader ? [propose(say.bracketMissing("{", "}"), opening)] : [];
  });
}

function extraClosers(lines: readonly Line[]): Proposal[] {
  // One that trails other code is likelier to be the stray than one on its own line. Of two in a row, the later is.
  const trailsCode = ({ text }: Line): boolean =>
    text.endsWith("}") && !text.includes("{") && !text.trimStart().startsWith("}");
  const inOrder = [...lines.filter(trailsCode), ...lines.filter((line) => !trailsCode(line)).reverse()];
  return inOrder.flatMap(({ text, start }) => {
    const index = text.lastIndexOf("}");
    const removal = { start: start + index, end: start + index + 1, text: "" };
    return index === -1 ? [] : [propose(say.bracketTooMany("}", "{"), removal)];
  });
}
