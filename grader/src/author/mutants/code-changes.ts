import { ts } from "ts-morph";
import { type Change, changeWithin, drop, excerpt } from "./change.js";

const OPERATORS = new Map([
  ["+", ["-"]],
  ["-", ["+"]],
  ["*", ["/"]],
  ["/", ["*"]],
  ["%", ["*"]],
  ["**", ["*"]],
  ["+=", ["-="]],
  ["-=", ["+="]],
  ["*=", ["/="]],
  ["/=", ["*="]],
  ["??=", ["="]],
  ["<", ["<=", ">="]],
  ["<=", ["<", ">"]],
  [">", [">=", "<="]],
  [">=", [">", "<"]],
  ["===", ["!=="]],
  ["!==", ["==="]],
  ["==", ["!="]],
  ["!=", ["=="]],
  ["&&", ["||"]],
  ["||", ["&&"]],
]);

const OPPOSITE_METHODS = [
  ["ceil", "floor"],
  ["min", "max"],
  ["some", "every"],
  ["push", "unshift"],
  ["pop", "shift"],
  ["startsWith", "endsWith"],
  ["toUpperCase", "toLowerCase"],
];

/** The changes to this node that alter what the code does when it runs. */
export function codeChanges(node: ts.Node): Change[] {
  return [operators, conditions, constants, statements].flatMap((changesOf) => changesOf(node));
}

function operators(node: ts.Node): Change[] {
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (operator === "??") return [{ node, to: node.left.getText() }];
    return (OPERATORS.get(operator) ?? []).map((to) => changeWithin(node, node.operatorToken, to));
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const operand = node.operand.getText();
    if (node.operator === ts.SyntaxKind.PlusPlusToken) return [{ node, to: `${operand}--` }];
    if (node.operator === ts.SyntaxKind.MinusMinusToken) return [{ node, to: `${operand}++` }];
    return [{ node, to: operand }];
  }
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { name } = node.expression;
    const opposite = OPPOSITE_METHODS.find((pair) => pair.includes(name.text))?.find(
      (each) => each !== name.text,
    );
    return opposite ? [changeWithin(node, name, opposite)] : [];
  }
  return [];
}

function conditions(node: ts.Node): Change[] {
  if (ts.isIfStatement(node) || ts.isConditionalExpression(node)) {
    const condition = ts.isIfStatement(node) ? node.expression : node.condition;
    return ["true", "false"].map((to) => ({ node: condition, to }));
  }
  if (ts.isWhileStatement(node) || ts.isDoStatement(node)) return [{ node: node.expression, to: "false" }];
  if (ts.isForStatement(node) && node.condition) return [{ node: node.condition, to: "false" }];
  if (!isLogical(node)) return [];
  const neutral = node.operatorToken.getText() === "&&" ? "true" : "false";
  return [node.left, node.right]
    .filter((side) => !isLogical(side))
    .map((side) => ({ node: side, to: neutral }));
}

function isLogical(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && ["&&", "||"].includes(node.operatorToken.getText());
}

function constants(node: ts.Node): Change[] {
  if (node.parent && ts.getNameOfDeclaration(node.parent as ts.Declaration) === node) return [];
  if (node.kind === ts.SyntaxKind.TrueKeyword) return [{ node, to: "false" }];
  if (node.kind === ts.SyntaxKind.FalseKeyword) return [{ node, to: "true" }];
  if (ts.isNumericLiteral(node)) return [changeWithin(node.parent, node, String(Number(node.text) + 1))];
  if (ts.isStringLiteralLike(node)) return [{ node, to: node.text === "" ? '"mutant"' : '""' }];
  if (ts.isTemplateLiteralToken(node) && node.text !== "") {
    const span = {
      start: node.getStart() + 1,
      end: node.end - (ts.isTemplateTail(node) ? "`" : "${").length,
    };
    return [{ node, span, to: "", label: `drop the text ${JSON.stringify(node.text)}` }];
  }
  if (ts.isNewExpression(node) && /.Error$/.test(node.expression.getText()))
    return [{ node: node.expression, to: "Error" }];
  return [];
}

function statements(node: ts.Node): Change[] {
  if (ts.isThrowStatement(node)) {
    // Named without its message, so that rewording the message keeps the mutant's name.
    const thrown = ts.isNewExpression(node.expression) ? node.expression.expression : node.expression;
    return [drop(node, `throw ${excerpt(thrown.getText())}`, ";")];
  }
  const isDroppable =
    (ts.isExpressionStatement(node) && !isSuperCall(node.expression)) ||
    ts.isReturnStatement(node) ||
    ts.isBreakOrContinueStatement(node);
  return isDroppable ? [drop(node, node.getText(), ";")] : [];
}

/** A derived constructor without it is not valid TypeScript. */
export function isSuperCall(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
}
