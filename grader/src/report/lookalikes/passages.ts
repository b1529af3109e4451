import { KEYWORDS, lex, type TokenKind } from "./lex.js";

/** A declaration or a method, reduced to what survives renaming and reformatting. */
export interface Passage {
  tokens: string[];
  /** Where each token starts in the source. */
  starts: number[];
}

// A formatter, or someone in a hurry, adds and removes these without changing the code.
const IGNORED = new Set([";", ",", "{", "}", "export", "public", "private", "protected", "readonly"]);
const SAME_AS = new Map(Object.entries({ const: "let", var: "let", "==": "===", "!=": "!==", "?.": "." }));
// `>>` closes two lists of type arguments.
const ENDS_A_STATEMENT = /^([;})\]]|>+|\+\+|--)$/;
const DECLARATIONS = new Set(["abstract", "class", "const", "enum", "export", "function", "let", "var"]);
// The task dictates the types, and imports only follow from how the files are cut.
const LEFT_OUT = new Set(["import", "interface", "type"]);
// Statements are told apart by their words, since semicolons and line breaks are a matter of taste.
const INFIX = new Set("as catch else extends finally from implements in instanceof is satisfies".split(" "));
const PREFIX = new Set(
  "async asserts await declare default do keyof namespace new readonly throw typeof".split(" "),
);
// These are keywords in a type, and names like any other elsewhere.
const ALSO_NAMES = new Set(["any", "boolean", "never", "number", "string", "unknown"]);

// The language's own names cannot be renamed, and tell one approach from another.
const GLOBALS = new Set("Array Date Error JSON Map Math Number Object Promise Set String console".split(" "));
const METHODS = new Set(
  `at concat entries every filter find findIndex flatMap forEach includes indexOf join keys map pop push reduce
  replace shift slice some sort splice split startsWith trim values`.split(/\s+/),
);

/** Cuts at each statement at the top and each method, so that putting them in another order changes nothing. */
export function passagesOf(source: string): Passage[] {
  const passages: Passage[] = [];
  let passage: Passage = { tokens: [], starts: [] };
  let declaration = "";
  let depth = 0;
  let couldEnd = false;
  function cut(): void {
    if (passage.tokens.length > 0 && !LEFT_OUT.has(declaration)) passages.push(passage);
    passage = { tokens: [], starts: [] };
  }

  lex(source, (kind, text, start) => {
    if (kind === "comment") return;
    const isMember = passage.tokens.at(-1) === ".";
    const declares = !isMember && (DECLARATIONS.has(text) || LEFT_OUT.has(text));
    if (depth === 0 && (declares || (couldEnd && kind === "word" && !INFIX.has(text)))) {
      cut();
      declaration = text;
    }
    const leadsOn = declares || (!isMember && (INFIX.has(text) || PREFIX.has(text)));
    couldEnd = kind === "symbol" ? ENDS_A_STATEMENT.test(text) : !leadsOn;
    if ("{([".includes(text)) depth++;
    else if ("})]".includes(text)) depth = Math.max(0, depth - 1);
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
    return (KEYWORDS.has(text) && !ALSO_NAMES.has(text)) || GLOBALS.has(text)
      ? (SAME_AS.get(text) ?? text)
      : "x";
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
