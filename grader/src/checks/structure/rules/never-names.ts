import { ts } from "ts-morph";
import { descendants, isBuiltIn, locationOf } from "../../../compiler/source-files.js";
import * as say from "../../../wording/structure.js";
import type { Failure } from "../../failure.js";
import type { Answer } from "../answer.js";
import type { Named } from "../named.js";

/** Follows the student's own helpers and base classes, but not the task's other names. */
export function neverNames(subject: Named, classes: readonly string[], answer: Answer): Failure | undefined {
  const namesBySymbol = new Map<ts.Symbol, string>();
  for (const name of answer.taskNames) {
    const named = answer.reference(name);
    const symbol = "message" in named ? answer.exports.get(name) : named.symbol;
    if (symbol) namesBySymbol.set(symbol, name);
  }

  const reached = new Set<ts.Node>(subject.symbol.declarations);
  for (const declaration of reached) {
    for (const identifier of descendants(declaration, ts.isIdentifier)) {
      const symbol = symbolOf(identifier, answer);
      if (!symbol) continue;
      const name = namesBySymbol.get(symbol);
      if (name && classes.includes(name)) {
        return { message: say.namesAClass(subject.name, name), location: locationOf(identifier) };
      }
      if (!name) for (const helper of symbol.declarations?.filter(isHelper) ?? []) reached.add(helper);
    }
  }
  return undefined;
}

function symbolOf(identifier: ts.Identifier, answer: Answer): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(identifier.parent)
    ? answer.checker.getShorthandAssignmentValueSymbol(identifier.parent)
    : answer.checker.getSymbolAtLocation(identifier);
  return symbol && answer.resolve(symbol);
}

function isHelper(node: ts.Declaration): boolean {
  const isStatement =
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isTypeAliasDeclaration(node);
  return isStatement && !isBuiltIn(node);
}
