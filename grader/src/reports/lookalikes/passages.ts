import { KEYWORDS, lex, type TokenKind } from "./lex.js";

/** A declaration or a method, reduced to what survives renaming and reformatting. */
export interface Passage {
  tokens: string[];
  /** Where each token starts in the source. */
  starts: number[];
}

// A formatter, or someone in a hurry, adds and removes these without changing the code.
const IGNORED = new Set([";", ",", "{", "}", "export", "public", "private", "protected", "readonly"]);
const SAME_AS = new Map(Object.entries({ const: "let", var: "let", "==": "===", "!=": "!==" }));
const DECLARATIONS = new Set(["abstract", "class", "const", "enum", "export", "function", "let", "var"]);
// The task dictates the types, and imports only follow from how the files are cut.
const LEFT_OUT = new Set(["import", "interface", "type"]);

// The language's own names cannot be renamed, and tell one approach from another.
const GLOBALS = new Set("Array Date Error JSON Map Math Number Object Promise Set String console".split(" "));
const METHODS = new Set(
  `at concat entries every filter find findIndex flatMap forEach includes indexOf join keys map pop push reduce
  replace shift slice some sort splice split startsWith trim values`.split(/\s+/),
);

/** Cuts at each declaration and method, so that putting them in another order changes nothing. */
export function passagesOf(source: string): Passage[] {
  const passages: Passage[] = [];
  let passage: Passage = { tokens: [], starts: [] };
  let declaration = "";
  let depth = 0;
  function cut(): void {
    if (passage.tokens.length > 0 && !LEFT_OUT.has(declaration)) passages.push(passage);
    passage = { tokens: [], starts: [] };
  }

  lex(source, (kind, text, start) => {
    if (kind === "comment") return;
    if (depth === 0 && (DECLARATIONS.has(text) || LEFT_OUT.has(text))) {
      cut();
      declaration = text;
    }
    if (text === "{" || text === "(") depth++;
    else if (text === "}" || text === ")") depth = Math.max(0, depth - 1);
    if ((text === "{" || text === "}") && depth === 1 && declaration === "class") cut();
    if (IGNORED.has(text)) return;

    if (text === "=>") dropLoneBrackets(passage);
    passage.tokens.push(plain(kind, text, passage.tokens));
    passage.starts.push(start);
  });
  cut();
  return passages;
}

function plain(kind: TokenKind, text: string, before: readonly string[]): string {
  if (kind === "string") return '"';
  if (kind === "number") return "0";
  if (kind === "symbol") return SAME_AS.get(text) ?? text;
  if (before[before.length - 1] !== ".") {
    return KEYWORDS.has(text) || GLOBALS.has(text) ? (SAME_AS.get(text) ?? text) : "x";
  }
  const owner = before[before.length - 2] ?? "";
  return GLOBALS.has(owner) || (owner !== "this" && METHODS.has(text)) ? text : "x";
}

/** `(x) =>` and `x =>` are the same. */
function dropLoneBrackets({ tokens, starts }: Passage): void {
  if (tokens.slice(-3).join("") !== "(x)") return;
  tokens.splice(-3, 3, "x");
  starts.splice(-2);
}
