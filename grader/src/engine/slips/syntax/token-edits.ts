import { nearest } from "../../../model/nearest.js";
import * as say from "../../../wording/slips.js";
import { type Edit, insertAt, propose } from "../proposal.js";
import { linesNear, type Token, tokensOf } from "../tokens.js";
import { COST, costing, type SyntaxEdit } from "./syntax-edit.js";

// One token put in, taken out or swapped. Nothing here writes a name or a value: that would be the task's logic.

export const KEYWORDS = (
  "abstract async await break case catch class const constructor continue default else enum export extends " +
  "finally for from function if implements import in instanceof interface let new of override private protected public " +
  "readonly return static switch throw try type typeof using while yield"
).split(" ");

const MISTAKEN_FOR: Readonly<Record<string, readonly string[]>> = {
  x: ["*"],
  "=": [":", "===", "=>"],
  "==": ["="],
  "===": ["="],
  ":": ["=", ";", "=>"],
  ";": [",", ":"],
  ",": [";", "."],
  ".": [","],
  "=>": [":", "="],
  "(": ["[", "{", ")"],
  "[": ["(", "{"],
  "{": ["(", "["],
  ")": ["]", "}", "("],
  "]": [")", "}"],
  "}": [")", "]"],
};

/** What may be left out, and how it is spaced after the token before it. */
const LEFT_OUT = [",", ";", ":", ".", "()", ">", " =", " =>", " +", " *", " &&", " ||", " ===", " ?", " {}"];
const WORDS_LEFT_OUT = ["function", "const", "class", "interface", "implements", "extends"];
const BRACKETS = ["()", "[]", "{}", "<>"];

const MOST_TOKENS_AWAY = 60;
/** Of two edits of one kind, the one nearer to the error is the likelier. */
const COST_PER_TOKEN = 0.05;

/** `expected` is the token that the compiler asks for at `position`, if it names one. */
export function tokenEdits(text: string, position: number, expected: string | undefined): SyntaxEdit[] {
  const tokens = tokensOf(text);
  const found = tokens.findIndex(({ end }) => end > position);
  const at = found === -1 ? tokens.length : found;
  const firstNear = linesNear(text, position).at(-1)?.start ?? 0;
  const lineEnd = linesNear(text, position)[0]?.end ?? text.length;
  const unpaired = BRACKETS.filter((pair) => surplusOf(pair, tokens) !== 0);

  return tokens.flatMap((token, index) => {
    const distance = Math.abs(index + 1 - at);
    if (token.start > lineEnd || distance > MOST_TOKENS_AWAY) return [];
    const next = tokens[index + 1];
    const endsLine = text.slice(token.end, next?.start).includes("\n");
    const isWithin = (before: number, after: number): boolean => index >= at - before && index <= at + after;
    const weighed = (edit: SyntaxEdit): SyntaxEdit => costing(edit.cost + distance * COST_PER_TOKEN, edit);
    const brackets = unpaired.flatMap((pair) => bracketEdits(pair, surplusOf(pair, tokens), token));
    // Further up, only a bracket that was lost at the end of a line goes unnoticed for so long.
    if (token.start < firstNear) return endsLine ? brackets.map(weighed) : [];
    const edits = [
      ...brackets,
      ...(isWithin(7, 2) ? changesOf(token, next, text) : []),
      ...(isWithin(3, 1) || (endsLine && index < at) ? insertionsAfter(token, next, text, expected) : []),
      ...(isWithin(2, 2) ? wordsBefore(token, text) : []),
    ];
    return edits.map(weighed);
  });
}

/** How many more are opened than closed. */
export function surplusOf([opener, closer]: string, tokens: readonly Token[]): number {
  const count = (sign: string | undefined): number => tokens.filter(({ text }) => text === sign).length;
  return count(opener) - count(closer);
}

function bracketEdits(pair: string, surplus: number, token: Token): SyntaxEdit[] {
  const [opener = "", closer = ""] = pair;
  const [extra, lacking] = surplus > 0 ? [opener, closer] : [closer, opener];
  const space = pair === "{}" ? " " : "";
  const insertion =
    lacking === "{" || surplus > 0 ? insertAt(token.end, space + lacking) : insertAt(token.start, lacking);
  // The signs < and > also compare, so their count says little.
  const cost = pair === "<>" ? COST.unlikely : COST.likely;
  const added = costing(
    surplus > 0 ? cost : cost + 0.5,
    propose(say.bracketMissing(lacking, extra), insertion),
  );
  if (token.text !== extra) return [added];
  return [added, costing(cost + 0.25, propose(say.bracketTooMany(extra, lacking), swap(token, "")))];
}

function changesOf(token: Token, next: Token | undefined, text: string): SyntaxEdit[] {
  const isWord = token.type === "IdentifierName";
  const keyword = isWord && !KEYWORDS.includes(token.text) ? nearest(token.text, KEYWORDS) : undefined;
  const others = Object.hasOwn(MISTAKEN_FOR, token.text) ? (MISTAKEN_FOR[token.text] ?? []) : [];
  // A colon at the end of a line would take in the statement on the next one.
  const endsStatement =
    token.text === ";" &&
    text.slice(token.end, next?.start).includes("\n") &&
    !/\b(case|default)\b/.test(lineUpTo(token, text));
  const edits = [
    ...others
      .filter((other) => !(endsStatement && other === ":"))
      .map((other) => costing(COST.possible, propose(say.swapSign(token.text, other), swap(token, other)))),
  ];
  // Without the sign between them, two names would run together into a third.
  const joinsWords = /^\w\w$/.test(`${text[token.start - 1]}${text[token.end]}`);
  if (!joinsWords)
    edits.push(
      costing(costOfRemoving(token, next), propose(say.removeToken(token.text), removal(token, text))),
    );
  if (keyword)
    edits.push(costing(COST.likely, propose(say.misspeltKeyword(token.text, keyword), swap(token, keyword))));
  if (next && KEYWORDS.includes(token.text) && KEYWORDS.includes(next.text)) {
    const turned = { start: token.start, end: next.end, text: `${next.text} ${token.text}` };
    edits.push(costing(COST.likely, propose(say.wrongOrder(next.text, token.text), turned)));
  }
  return edits;
}

/** Taking out a name or a value throws away something that the student meant. */
function costOfRemoving(token: Token, next: Token | undefined): number {
  if (token.text === next?.text || token.type === "Invalid") return COST.likely;
  if (token.type === "Punctuator") return COST.possible + 0.25;
  return KEYWORDS.includes(token.text) && token.text !== "else" ? COST.unlikely : COST.rare;
}

function insertionsAfter(
  token: Token,
  next: Token | undefined,
  text: string,
  expected?: string,
): SyntaxEdit[] {
  const gap = text.slice(token.end, next?.start);
  const endsLine = !next || gap.includes("\n");
  // After an operator, {} would be a value and not a body.
  const canHaveBody = token.type !== "Punctuator" || /^[)\]>]$/.test(token.text);
  return LEFT_OUT.filter((spaced) => canHaveBody || spaced !== " {}").map((spaced) => {
    const sign = spaced.trim();
    // A semicolon in the middle of a line lets almost anything parse.
    const isCheat = sign === ";" && !endsLine && !/\bfor *\([^\n]*$/.test(text.slice(0, token.end));
    const cost = isCheat ? COST.rare + 1 : sign === expected ? COST.likely + 0.5 : COST.possible + 0.5;
    const end = sign === "." && !endsLine ? token.end + gap.length : token.end;
    const added = spaced !== sign && gap === "" ? `${spaced} ` : spaced;
    return costing(cost, propose(say.addToken(sign, token.text), { start: token.end, end, text: added }));
  });
}

function wordsBefore(token: Token, text: string): SyntaxEdit[] {
  const lineSoFar = lineUpTo(token, text);
  // Anywhere else, these two would be read as names.
  const words = [
    ...WORDS_LEFT_OUT,
    ...(/\b(import|export)\b|^\}/.test(lineSoFar) ? ["from"] : []),
    ...(/\bfor\b/.test(lineSoFar) ? ["of"] : []),
  ];
  return words.map((word) =>
    costing(COST.possible + 0.5, propose(say.addWord(word, token.text), insertAt(token.start, `${word} `))),
  );
}

function lineUpTo({ start }: Token, text: string): string {
  return text.slice(text.lastIndexOf("\n", start) + 1, start);
}

function swap({ start, end }: Token, text: string): Edit {
  return { start, end, text };
}

function removal({ start, end }: Token, text: string): Edit {
  const isSpaced = text[end] === " " && /\s/.test(text[start - 1] ?? " ");
  return { start, end: isSpaced ? end + 1 : end, text: "" };
}
