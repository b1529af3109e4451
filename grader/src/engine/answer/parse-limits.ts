import type { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import * as say from "../../wording/answer.js";
import { OVER_BUDGET, withinBudget } from "../compiler/budget.js";
import { blanked, locationAt, parse, resetParser } from "../compiler/source-files.js";
import { declaredNames } from "./implicit-exports.js";

/** The compiler recurses, and where its stack would overflow depends on the machine. A limit does not. */
const NESTING_LIMIT = 400;
const CPU_MS = 3000;

/** A top-level statement that is left out, and the names that go with it. */
export interface Unread {
  names: readonly string[];
  failure: Failure;
}

/** Statements that are nested too deeply are left out. Gives nothing if the file cannot be read even so. */
export function parseWithinLimits(
  folder: string,
  path: string,
  text: string,
): { file: ts.SourceFile; unread: Unread[] } | undefined {
  const attempt = (source: string): ts.SourceFile | undefined => {
    const file = withinBudget(() => parse(folder, path, source), resetParser, CPU_MS);
    return file === OVER_BUDGET ? undefined : file;
  };
  const whole = attempt(text);
  const shallower = whole ? text : withoutDeepestBrackets(text);
  const file = whole ?? (shallower === text ? undefined : attempt(shallower));
  if (!file) return undefined;

  const tooDeep = file.statements.filter((statement) => isTooDeep(statement, 1));
  if (tooDeep.length === 0) return whole && { file, unread: [] };
  const unread = tooDeep.map((statement) => ({
    names: declaredNames(statement),
    failure: {
      message: say.nestedTooDeeply(NESTING_LIMIT),
      location: locationAt(file, statement.getStart()),
      cause: causes.typeError,
    },
  }));
  const rest = attempt(blanked(text, tooDeep));
  return rest && !isTooDeep(rest, 0) ? { file: rest, unread } : undefined;
}

function isTooDeep(node: ts.Node, depth: number): boolean {
  return depth > NESTING_LIMIT || Boolean(node.forEachChild((child) => isTooDeep(child, depth + 1)));
}

/** Enough is left for the statement to be found too deep, and too little to overflow the parser. */
function withoutDeepestBrackets(text: string): string {
  const ranges: ts.TextRange[] = [];
  let depth = 0;
  let pos = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    if ("([{".includes(bracket)) {
      if (++depth === NESTING_LIMIT + 1) pos = index + 1;
    } else if (depth-- === NESTING_LIMIT + 1) ranges.push({ pos, end: index });
  }
  return blanked(text, ranges);
}
