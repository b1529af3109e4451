import { ts } from "ts-morph";
import { LOADER } from "../../model/runner-protocol.js";

// Small builders for the code that compiling adds.

/** `__typegrade.<path>(...values)` */
export function callLoader(path: string, ...values: ts.Expression[]): ts.CallExpression {
  return ts.factory.createCallExpression(loaderMember(path), undefined, values);
}

export function loaderMember(path: string): ts.Expression {
  return path.split(".").reduce(member, ts.factory.createIdentifier(LOADER));
}

export function member(object: ts.Expression, name: string): ts.Expression {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)
    ? ts.factory.createPropertyAccessExpression(object, name)
    : ts.factory.createElementAccessExpression(object, ts.factory.createStringLiteral(name));
}

export function declare(
  name: string,
  value: ts.Expression | undefined,
  kind = ts.NodeFlags.Const,
): ts.Statement {
  const declaration = ts.factory.createVariableDeclaration(name, undefined, undefined, value);
  return ts.factory.createVariableStatement(
    undefined,
    ts.factory.createVariableDeclarationList([declaration], kind),
  );
}

export function statement(expression: ts.Expression): ts.Statement {
  return ts.factory.createExpressionStatement(expression);
}

/** Has `replace` rewrite nodes of these kinds as they are printed, which saves a walk over the whole tree. */
export function whenPrinting(
  context: ts.TransformationContext,
  kinds: readonly ts.SyntaxKind[],
  replace: (node: ts.Node, hint: ts.EmitHint) => ts.Node,
): void {
  const earlier = context.onSubstituteNode;
  context.onSubstituteNode = (hint, original) => {
    const node = earlier(hint, original);
    const replaced = replace(node, hint);
    return replaced === node ? node : ts.setTextRange(replaced, node);
  };
  for (const kind of kinds) context.enableSubstitution(kind);
}
