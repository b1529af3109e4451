import { ts } from "ts-morph";
import { WATCH } from "../../sandbox/protocol.js";

type Body = ts.FunctionLikeDeclaration["body"];

/**
 * Makes student code report each call, loop turn and result with its line. That is how the runner
 * stops an endless loop without being killed, and knows which line gave a wrong answer.
 */
export const instrument: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;

  function report(event: "call" | "loop" | "result", at: ts.Node, ...values: ts.Expression[]): ts.Expression {
    const named = ts.isFunctionLike(at) ? (at.name ?? at) : at;
    const line = file.getLineAndCharacterOfPosition(named.getStart(file)).line + 1;
    const method = factory.createPropertyAccessExpression(factory.createIdentifier(WATCH), event);
    return factory.createCallExpression(method, undefined, [factory.createNumericLiteral(line), ...values]);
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
    if (parent && ts.isReturnStatement(parent)) return report("result", parent, visited as ts.Expression);
    return visited;
  }

  const visit = (node: ts.Node): ts.Node => instrumented(node, ts.visitEachChild(node, visit, context));
  return ts.visitEachChild(file, visit, context);
};
