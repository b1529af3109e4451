import { ts } from "ts-morph";
import { declaredNames } from "../answer/implicit-exports.js";

// Which statements of a test file run before its imports, as in vitest and Jest.

const FRAMEWORKS = ["vitest", "@jest/globals"];
const MOCKERS = ["vi", "vitest", "jest"];
const HOISTED_CALLS = ["mock", "unmock", "hoisted", "enableAutomock", "disableAutomock"];

export function isFramework(specifier: ts.Expression | undefined): boolean {
  return specifier !== undefined && ts.isStringLiteralLike(specifier) && FRAMEWORKS.includes(specifier.text);
}

/** `const { jest } = require("@jest/globals")` */
export function requiresFramework(node: ts.Statement): boolean {
  const call = callIn(node);
  if (!call || !ts.isIdentifier(call.expression)) return false;
  return call.expression.text === "require" && isFramework(call.arguments[0]);
}

export function isHoisted(node: ts.Statement): boolean {
  const call = callIn(node);
  return call !== undefined && isMocking(call);
}

/** Jest lets a mock's factory use the variables whose names begin with `mock`. */
export function declaresMockVariables(node: ts.Statement): boolean {
  return ts.isVariableStatement(node) && declaredNames(node).every((name) => /^mock/i.test(name));
}

/** Such calls can be chained. */
function isMocking(call: ts.Expression): boolean {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return false;
  const { expression: object, name } = call.expression;
  const isOfMocker = ts.isIdentifier(object) ? MOCKERS.includes(object.text) : isMocking(object);
  return isOfMocker && HOISTED_CALLS.includes(name.text);
}

function callIn(node: ts.Statement): ts.CallExpression | undefined {
  const value = ts.isVariableStatement(node)
    ? node.declarationList.declarations[0]?.initializer
    : ts.isExpressionStatement(node) && node.expression;
  const call = value && ts.isAwaitExpression(value) ? value.expression : value;
  return call && ts.isCallExpression(call) ? call : undefined;
}
