import { ts } from "ts-morph";
import { WATCH } from "../../model/runner-protocol.js";

type Body = ts.FunctionLikeDeclaration["body"];

/** Methods that may run a regular expression. */
const MATCHING = new Set(["test", "exec", "match", "matchAll", "replace", "replaceAll", "search", "split"]);

/**
 * Makes student code report each call, loop turn, result and throw with its line. That is how the
 * runner stops an endless loop without being killed, and knows which line gave a wrong answer.
 */
export const instrument: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;

  function watch(method: string, ...values: ts.Expression[]): ts.Expression {
    const callee = factory.createPropertyAccessExpression(factory.createIdentifier(WATCH), method);
    return factory.createCallExpression(callee, undefined, values);
  }

  function report(
    event: "call" | "loop" | "result" | "pattern",
    at: ts.Node,
    ...values: ts.Expression[]
  ): ts.Expression {
    const named = ts.isFunctionLike(at) ? (at.name ?? at) : at;
    const line = file.getLineAndCharacterOfPosition(named.getStart(file)).line + 1;
    return watch(event, factory.createNumericLiteral(line), ...values);
  }

  function instrumented(node: ts.Node, visited: ts.Node): ts.Node {
    const { parent } = node;
    if (parent && ts.isIterationStatement(parent, false) && parent.statement === node) {
      return factory.createBlock(
        [factory.createExpressionStatement(report("loop", parent)), visited as ts.Statement],
        true,
      );
    }
    if (parent && ts.isFunctionLike(parent) && (parent as { body?: Body }).body === node) {
      const call = report("call", parent);
      if (!ts.isBlock(visited)) {
        return factory.createParenthesizedExpression(
          factory.createComma(call, report("result", node, visited as ts.Expression)),
        );
      }
      return factory.updateBlock(visited, [factory.createExpressionStatement(call), ...visited.statements]);
    }
    if (parent && (ts.isReturnStatement(parent) || ts.isThrowStatement(parent))) {
      return report("result", parent, visited as ts.Expression);
    }
    if (parent && mayBeMatched(node, parent)) return report("pattern", node, visited as ts.Expression);
    return visited;
  }

  /** Reading an undeclared name throws in the runner, as in Node, but `typeof` must not. */
  function probing(node: ts.Node): ts.Node {
    if (!ts.isTypeOfExpression(node) || !ts.isIdentifier(node.expression)) return node;
    return watch("typeOf", factory.createArrowFunction(undefined, undefined, [], undefined, undefined, node));
  }

  const visit = (node: ts.Node): ts.Node =>
    instrumented(node, probing(ts.visitEachChild(node, visit, context)));
  return ts.visitEachChild(file, visit, context);
};

function mayBeMatched(node: ts.Node, parent: ts.Node): boolean {
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== node || ts.isSpreadElement(node)) return false;
  return ts.isPropertyAccessExpression(parent.expression) && MATCHING.has(parent.expression.name.text);
}
