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
  return call !== undefined && mockerOf(call) !== undefined;
}

/** Jest lets a mock's factory use the variables whose names begin with `mock`. */
export function declaresMockVariables(node: ts.Statement): boolean {
  return ts.isVariableStatement(node) && declaredNames(node).every((name) => /^mock/i.test(name));
}

/** The `vi` or `jest` that a hoisted call, or a chain of them, begins with. */
function mockerOf(call: ts.Expression): string | undefined {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined;
  const { expression: object, name } = call.expression;
  if (!HOISTED_CALLS.includes(name.text)) return undefined;
  return ts.isIdentifier(object) ? MOCKERS.find((mocker) => mocker === object.text) : mockerOf(object);
}

function callIn(node: ts.Statement): ts.CallExpression | undefined {
  const value = ts.isVariableStatement(node)
    ? node.declarationList.declarations[0]?.initializer
    : ts.isExpressionStatement(node) && node.expression;
  const call = value && ts.isAwaitExpression(value) ? value.expression : value;
  return call && ts.isCallExpression(call) ? call : undefined;
}

/** Inside a function, Jest moves such a call to the top of its block, and vitest to the top of the file. */
export const hoistingFromBlocks: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const forTheTop: ts.Statement[] = [];
  function visit(node: ts.Node): ts.Node {
    const visited = ts.visitEachChild(node, visit, context);
    if (!ts.isBlock(visited)) return visited;
    const calls = visited.statements.filter((each) => ts.isExpressionStatement(each) && isHoisted(each));
    if (calls.length === 0) return visited;
    const isJests = (call: ts.Statement): boolean => mockerOf(callIn(call) as ts.Expression) === "jest";
    forTheTop.push(...calls.filter((call) => !isJests(call)));
    const others = visited.statements.filter((each) => !calls.includes(each));
    return ts.factory.updateBlock(visited, [...calls.filter(isJests), ...others]);
  }
  const { statements } = ts.visitEachChild(file, visit, context);
  return ts.factory.updateSourceFile(file, [...statements, ...forTheTop]);
};
