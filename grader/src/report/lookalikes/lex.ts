export type TokenKind = "comment" | "string" | "number" | "word" | "symbol";

// Not the compiler's scanner: this runs in the report's page too, and a rerun that marks nothing is spared
// loading the compiler. Every closing mark is optional, so broken source is read once, without going back.
const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/,
    /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?|`[^`\\]*(?:\\[\s\S][^`\\]*)*`?/,
    /\.?\d[\w.]*/,
    /[#\w$\u00aa-\u167f\u1681-\u1fff\u3001-\ud7ff]+/,
    /[=!]==?|=>|&&|\|\||\?\?|\*\*|\.\.\.|\S/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
const PATTERN = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]?){0,500}\/?[a-z]*/y;
const BEFORE_A_PATTERN = new Set(["(", ",", "=", ":", "[", "!", "?", "&&", "||", "=>", "return"]);

export const KEYWORDS: ReadonlySet<string> = new Set(
  `abstract any as async await boolean break case catch class const constructor continue default delete do else
  enum export extends false finally for function if implements import in infer instanceof interface keyof let
  never new null number of override private protected public readonly return satisfies static string super
  switch this throw true try typeof undefined unknown var void while yield`.split(/\s+/),
);

/** Calls `visit` for each token of TypeScript source, in order. Any text will do. */
export function lex(source: string, visit: (kind: TokenKind, text: string, start: number) => void): void {
  let previous = "";
  for (let position = 0; ; ) {
    TOKEN.lastIndex = position;
    const match = TOKEN.exec(source);
    if (!match) return;
    let text = match[0];
    let kind = kindOf(text);
    if (text === "/" && BEFORE_A_PATTERN.has(previous)) {
      PATTERN.lastIndex = match.index;
      text = PATTERN.exec(source)?.[0] ?? text;
      kind = "string";
    }
    visit(kind, text, match.index);
    if (kind !== "comment") previous = text;
    position = match.index + text.length;
  }
}

function kindOf(text: string): TokenKind {
  const first = text[0] as string;
  if (first === "/") return text.length > 1 ? "comment" : "symbol";
  if (first === '"' || first === "'" || first === "`") return "string";
  if (first >= "0" && first <= "9") return "number";
  if (first === ".") return text === "." || text === "..." ? "symbol" : "number";
  const isLetter = (first >= "a" && first <= "z") || (first >= "A" && first <= "Z") || first > "~";
  return isLetter || first === "_" || first === "$" || first === "#" ? "word" : "symbol";
}
