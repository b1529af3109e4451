import { ts } from "ts-morph";
import { LOADER } from "../../model/runner-protocol.js";
import { callLoader, declare, statement } from "./syntax.js";

// Makes student code report its calls, results, loops and decisions to runner/tracing/tracer.ts.

const { factory, SyntaxKind } = ts;

/** Variables of the traced code: the line at which the function has its result, and the loop that it is in. */
const RESULT_LINE = `${LOADER}Line`;
const LOOP = `${LOADER}Loop`;

/** Methods that may run a regular expression. */
const MATCHING = new Set(["test", "exec", "match", "matchAll", "replace", "replaceAll", "search", "split"]);
const COMPARISONS = new Set(["<", "<=", ">", ">=", "==", "!=", "===", "!=="]);

const name = (text: string): ts.Identifier => factory.createIdentifier(text);
const trace = (event: string, ...values: ts.Expression[]): ts.Expression =>
  callLoader(`tracer.${event}`, ...values);

export const instrument: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  let sites = 0;
  const nextSite = (): ts.Expression => factory.createNumericLiteral(sites++);

  function lineOf(node: ts.Node): ts.Expression {
    const named = ts.isFunctionLike(node) ? (node.name ?? node) : node;
    return factory.createNumericLiteral(file.getLineAndCharacterOfPosition(named.getStart(file)).line + 1);
  }

  function givingResult(at: ts.Node, leaving: ts.Statement): ts.Statement {
    return factory.createBlock([statement(factory.createAssignment(name(RESULT_LINE), lineOf(at))), leaving]);
  }

  function tracedBody(owner: ts.Node, original: ts.Node, body: ts.Node): ts.Block {
    const statements = ts.isBlock(body)
      ? body.statements
      : [givingResult(original, factory.createReturnStatement(body as ts.Expression))];
    const enter = declare(RESULT_LINE, trace("call", lineOf(owner)), ts.NodeFlags.Let);
    return around(enter, statements, trace("leave", name(RESULT_LINE)));
  }

  function tracedLoop(loop: ts.IterationStatement, withLabels: ts.Statement): ts.Block {
    const endsByItself = ts.isForOfStatement(loop) || ts.isForInStatement(loop) || yields(loop);
    const enter = declare(
      LOOP,
      trace("enterLoop", lineOf(loop), endsByItself ? factory.createTrue() : factory.createFalse()),
    );
    return around(enter, [withLabels], trace("leaveLoop", name(LOOP)));
  }

  /** What the node itself does. */
  function traced(node: ts.Node, visited: ts.Node): ts.Node {
    if (ts.isReturnStatement(node) || ts.isThrowStatement(node))
      return givingResult(node, visited as ts.Statement);
    if (ts.isAwaitExpression(visited))
      return factory.createAwaitExpression(trace("waits", lineOf(node), visited.expression));
    if (isComparison(visited)) {
      const operator = factory.createStringLiteral(ts.tokenToString(visited.operatorToken.kind) as string);
      return trace("compare", name(LOOP), nextSite(), operator, visited.left, visited.right);
    }
    if (isCondition(node) && !joinsConditions(node))
      return trace("condition", name(LOOP), nextSite(), visited as ts.Expression);
    const loop = loopUnderLabels(node);
    return loop && !ts.isLabeledStatement(node.parent) ? tracedLoop(loop, visited as ts.Statement) : visited;
  }

  /** What the node is to its parent. */
  function inPlace(node: ts.Node, visited: ts.Node): ts.Node {
    const { parent } = node;
    if (ts.isIterationStatement(parent, false) && parent.statement === node)
      return factory.createBlock([statement(trace("turn", name(LOOP))), visited as ts.Statement]);
    if (ts.isFunctionLike(parent) && "body" in parent && parent.body === node)
      return tracedBody(parent, node, visited);
    return mayBeMatched(node) ? trace("pattern", lineOf(node), visited as ts.Expression) : visited;
  }

  const visit = (node: ts.Node): ts.Node =>
    inPlace(node, traced(node, ts.visitEachChild(node, visit, context)));
  const { statements } = ts.visitEachChild(file, visit, context);
  const outermost = [RESULT_LINE, LOOP].map((variable) => declare(variable, undefined, ts.NodeFlags.None));
  return factory.updateSourceFile(file, [...outermost, ...statements]);
};

function around(enter: ts.Statement, statements: readonly ts.Statement[], leave: ts.Expression): ts.Block {
  const guarded = factory.createTryStatement(
    factory.createBlock(statements),
    undefined,
    factory.createBlock([statement(leave)]),
  );
  return factory.createBlock([enter, guarded], true);
}

function loopUnderLabels(node: ts.Node): ts.IterationStatement | undefined {
  if (ts.isLabeledStatement(node)) return loopUnderLabels(node.statement);
  return ts.isIterationStatement(node, false) ? node : undefined;
}

function yields(node: ts.Node): boolean {
  return ts.isYieldExpression(node) || (!ts.isFunctionLike(node) && Boolean(node.forEachChild(yields)));
}

function isComparison(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && COMPARISONS.has(ts.tokenToString(node.operatorToken.kind) ?? "");
}

function joinsConditions(node: ts.Node): boolean {
  if (ts.isPrefixUnaryExpression(node)) return node.operator === SyntaxKind.ExclamationToken;
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;
  return (
    ts.isParenthesizedExpression(node) ||
    operator === SyntaxKind.AmpersandAmpersandToken ||
    operator === SyntaxKind.BarBarToken
  );
}

/** Whether its value decides which way the code goes. */
function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isForStatement(parent) || ts.isConditionalExpression(parent)) return parent.condition === node;
  if (
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent) ||
    ts.isSwitchStatement(parent)
  )
    return parent.expression === node;
  return ts.isExpression(node) && joinsConditions(parent) && isCondition(parent);
}

function mayBeMatched(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== node || ts.isSpreadElement(node)) return false;
  return ts.isPropertyAccessExpression(parent.expression) && MATCHING.has(parent.expression.name.text);
}
