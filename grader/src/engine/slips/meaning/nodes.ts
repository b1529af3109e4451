import { ts } from "ts-morph";
import { after, before, type Edit, insertAt, type Proposal } from "../proposal.js";

const TAKES_A_TEST = /^(filter|find\w*|some|every)$/;

/** What a finder gives: none, one or several proposals. */
export type Found = Proposal | false | undefined | readonly Found[];

export type Finder = (node: ts.Node, checker: ts.TypeChecker) => Found;

export function on<Node extends ts.Node>(
  isKind: (node: ts.Node) => node is Node,
  find: (node: Node, checker: ts.TypeChecker) => Found,
): Finder {
  return (node, checker) => isKind(node) && find(node, checker);
}

export function proposalsIn(found: Found): Proposal[] {
  if (!found) return [];
  return "message" in found ? [found] : found.flatMap(proposalsIn);
}

export function operatorOf(node: ts.Node): string | undefined {
  if (ts.isBinaryExpression(node)) return node.operatorToken.getText();
  return ts.isPrefixUnaryExpression(node) ? ts.tokenToString(node.operator) : undefined;
}

/** `owner.name(…)` */
export function methodCall(node: ts.Node): { owner: ts.Expression; name: ts.MemberName } | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  return { owner: node.expression.expression, name: node.expression.name };
}

export function isCalled(node: ts.Node): boolean {
  return ts.isCallExpression(node.parent) && node.parent.expression === node;
}

export function isAssignedTo(node: ts.Node): boolean {
  return ts.isBinaryExpression(node.parent) && node.parent.left === node && operatorOf(node.parent) === "=";
}

export function isThisMember(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
}

/** True where only the value's truth is used. */
export function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return parent.expression === node;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  if (ts.isArrowFunction(parent)) return TAKES_A_TEST.test(methodCall(parent.parent)?.name.text ?? "");
  if (ts.isReturnStatement(parent)) return functionAround(node)?.type?.getText() === "boolean";
  const passesItOn = ts.isParenthesizedExpression(parent) || ["&&", "||"].includes(operatorOf(parent) ?? "");
  return operatorOf(parent) === "!" || (passesItOn && isCondition(parent));
}

export function functionAround(node: ts.Node): ts.FunctionLikeDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined;
}

export function isAsync(node: ts.Declaration): boolean {
  return Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async);
}

export function wrap(node: ts.Node, opening: string, closing: string): Edit[] {
  return [before(node, opening), after(node, closing)];
}

/** With the promise that its result's type then needs. */
export function makeAsync(owner: ts.FunctionLikeDeclaration): Edit[] {
  const start = (owner.modifiers?.end ?? -1) + 1 || owner.getStart();
  const { type } = owner;
  const promised = type && !type.getText().startsWith("Promise") ? wrap(type, "Promise<", ">") : [];
  return [insertAt(start, "async "), ...promised];
}

export function awaited(node: ts.Node): Edit[] {
  const { parent } = node;
  const isOwner = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  const owner = functionAround(node);
  return [
    ...(isOwner ? wrap(node, "(await ", ")") : [before(node, "await ")]),
    ...(owner && !isAsync(owner) ? makeAsync(owner) : []),
  ];
}

/** The spaces at the start of the line on which the node starts. */
export function indentAt(node: ts.Node): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  const { character } = file.getLineAndCharacterOfPosition(start);
  return /^[ \t]*/.exec(file.text.slice(start - character, start))?.[0] ?? "";
}

export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line;
}

export function nextStatement(node: ts.Statement): ts.Statement | undefined {
  const { statements } = node.parent as Partial<ts.Block>;
  return statements?.[statements.indexOf(node) + 1];
}

/** A new line above the node, indented like it. */
export function lineAbove(node: ts.Node, text: string): Edit {
  return before(node, `${text}\n${indentAt(node)}`);
}
