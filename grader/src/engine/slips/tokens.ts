import jsTokens, { type Token as Lexed } from "js-tokens";

export interface Token {
  type: Lexed["type"];
  text: string;
  start: number;
  end: number;
}

export interface Line {
  text: string;
  start: number;
  end: number;
}

const NOT_CODE = /Comment|WhiteSpace|LineTerminator/;
const FILLER = "·";

/** Without spaces and comments. This lexer takes any text, and needs no help from a parser. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  for (const { type, value } of jsTokens(text)) {
    if (!NOT_CODE.test(type)) tokens.push({ type, text: value, start, end: start + value.length });
    start += value.length;
  }
  return tokens;
}

/** Text of the same length, with no comment and nothing inside its strings for a pattern to match. */
export function masked(text: string): string {
  const filled = (part: string, filler: string): string => part.replace(/[^\r\n]/g, filler);
  return Array.from(jsTokens(text), ({ type, value }) => {
    if (type.endsWith("Comment")) return filled(value, " ");
    if (!/String|Template/.test(type) || value.length < 2) return value;
    return value[0] + filled(value.slice(1, -1), FILLER) + value.at(-1);
  }).join("");
}

/** Those that are not blank. */
export function linesOf(text: string): Line[] {
  return [...text.matchAll(/^.+/gm)]
    .map(({ 0: line, index }) => ({ text: line, start: index, end: index + line.length }))
    .filter((line) => line.text.trim() !== "");
}

/** The line of `position`, then the one before it. The compiler often notices a slip a line late. */
export function linesNear(text: string, position: number): Line[] {
  return linesOf(text)
    .filter(({ start }) => start <= position)
    .slice(-2)
    .reverse();
}

export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}
