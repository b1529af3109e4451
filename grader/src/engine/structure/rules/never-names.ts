import { ts } from "ts-morph";
import { causes, type Failure } from "../../../model/failure.js";
import * as say from "../../../wording/structure.js";
import { descendants, locationOf } from "../../compiler/source-files.js";
import type { Answer } from "../answer.js";
import { type Named, unwrapped } from "../named.js";

/** Follows the student's own helpers and base classes, but not the task's other names. */
export function neverNames(subject: Named, classes: readonly string[], answer: Answer): Failure | undefined {
  if (onlyThrows(subject)) {
    const location = locationOf(subject.declaration);
    return { message: say.stillEmpty(subject.name), location, cause: causes.absent(subject.name) };
  }
  const namesBySymbol = taskSymbols(answer);
  const reached = new Set<ts.Node>(subject.symbol.declarations);
  for (const declaration of reached) {
    for (const identifier of descendants(declaration, ts.isIdentifier)) {
      const symbol = symbolOf(identifier, answer);
      if (!symbol) continue;
      const name = namesBySymbol.get(symbol);
      if (name && classes.includes(name)) {
        return {
          message: say.namesAClass(subject.name, name),
          location: locationOf(identifier),
          cause: signatureFault(identifier, subject),
        };
      }
      if (!name) for (const helper of helpersOf(identifier, symbol, answer)) reached.add(helper);
    }
  }
  return undefined;
}

/** It names no class only because it does nothing. */
function onlyThrows({ declaration }: Named): boolean {
  const node = unwrapped(declaration);
  return ts.isFunctionLike(node) && node.type?.kind === ts.SyntaxKind.NeverKeyword;
}

function taskSymbols(answer: Answer): Map<ts.Symbol, string> {
  const names = new Map<ts.Symbol, string>();
  for (const name of answer.taskNames) {
    const symbol = answer.exports.get(name) ?? answer.topLevel(name) ?? answer.given(name);
    if (!symbol) continue;
    names.set(symbol, name);
    // `export const Circle = RoundShape` is one class with two names.
    const value = symbol.valueDeclaration && unwrapped(symbol.valueDeclaration);
    const original = value && ts.isIdentifier(value) ? symbolOf(value, answer) : undefined;
    if (original) names.set(original, name);
  }
  return names;
}

function symbolOf(identifier: ts.Identifier, answer: Answer): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(identifier.parent)
    ? answer.checker.getShorthandAssignmentValueSymbol(identifier.parent)
    : answer.checker.getSymbolAtLocation(identifier);
  return symbol && answer.resolve(symbol);
}

/** Of `Tools.sum(…)`, only `sum` is used: the rest of `Tools` may name what it likes. */
function helpersOf(identifier: ts.Identifier, symbol: ts.Symbol, answer: Answer): ts.Node[] {
  const helpers = symbol.declarations?.filter((node) => isHelper(node) && answer.owns(node)) ?? [];
  const { parent } = identifier;
  if (helpers.length === 0 || !ts.isPropertyAccessExpression(parent) || parent.expression !== identifier)
    return helpers;
  const isInside = (node: ts.Node): boolean =>
    ts.findAncestor(node, (each) => helpers.some((helper) => helper === each)) !== undefined;
  const members = answer.checker.getSymbolAtLocation(parent.name)?.declarations ?? [];
  const usesThis = (node: ts.Node): boolean =>
    descendants(node, (each): each is ts.Node => each.kind === ts.SyntaxKind.ThisKeyword).length > 0;
  return members.length > 0 && members.every(isInside) && !members.some(usesThis) ? [...members] : helpers;
}

function isHelper(node: ts.Declaration): boolean {
  return (
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}

/** If the class is named as the type of a parameter or of the result, which other checks may be about too. */
function signatureFault(identifier: ts.Identifier, { name }: Named): string | undefined {
  const holder = ts.findAncestor(
    identifier,
    (node) => ts.isBlock(node) || ts.isFunctionLike(node) || ts.isTypeAliasDeclaration(node),
  );
  if (!ts.isPartOfTypeNode(identifier) || !holder || ts.isBlock(holder)) return undefined;
  const isResult = ts.isFunctionLike(holder) && ts.findAncestor(identifier, (node) => node === holder.type);
  return isResult ? causes.result(name) : causes.parameters(name);
}
