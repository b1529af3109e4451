import jsTokens, { type Token } from "js-tokens";

export type TokenKind = "comment" | "string" | "number" | "word" | "symbol";

// Not the compiler's scanner: this runs in the report's page too, and a rerun that marks nothing is spared
// loading the compiler.
const KINDS: Record<Token["type"], TokenKind | undefined> = {
  MultiLineComment: "comment",
  SingleLineComment: "comment",
  HashbangComment: "comment",
  StringLiteral: "string",
  NoSubstitutionTemplate: "string",
  TemplateHead: "string",
  TemplateMiddle: "string",
  TemplateTail: "string",
  RegularExpressionLiteral: "string",
  NumericLiteral: "number",
  IdentifierName: "word",
  PrivateIdentifier: "word",
  Punctuator: "symbol",
  Invalid: "symbol",
  WhiteSpace: undefined,
  LineTerminatorSequence: undefined,
};

export const KEYWORDS: ReadonlySet<string> = new Set(
  `abstract any as async await boolean break case catch class const constructor continue default delete do else
  enum export extends false finally for function if implements import in infer instanceof interface keyof let
  never new null number of override private protected public readonly return satisfies static string super
  switch this throw true try typeof undefined unknown var void while yield`.split(/\s+/),
);

/** Calls `visit` for each token of TypeScript source, in order. Any text will do. */
export function lex(source: string, visit: (kind: TokenKind, text: string, start: number) => void): void {
  let start = 0;
  for (const { type, value } of jsTokens(source)) {
    const kind = KINDS[type];
    if (kind) visit(kind, value, start);
    start += value.length;
  }
}
