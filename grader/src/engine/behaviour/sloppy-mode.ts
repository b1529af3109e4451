import { ts } from "ts-morph";
import { LOADER } from "../../model/runner-protocol.js";
import { callLoader, loaderMember, member, statement } from "./syntax.js";
import { undeclaredNames } from "./undeclared-names.js";

// The runner has only strict mode, and JavaScript that is no ES module is written for the other one. Three of
// its habits are rewritten: assigning to an undeclared name, `this` in a plain call, and an assignment that
// fails without a word. runner/modules/script-helpers.ts has the other half.

const { factory, SyntaxKind } = ts;
const CAUGHT = `${LOADER}Error`;

export function sloppyMode(path: string, found: { isSloppy: boolean }): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const original = ts.getOriginalNode(file) as ts.SourceFile;
    if (/\.mjs$/i.test(path) || original.statements.some(isModuleSyntax)) return file;
    found.isSloppy = true;
    if (asksForStrict(original.statements)) return file;

    const isUndeclared = undeclaredNames(context);
    const implicitGlobals = new Set<string>();
    (function findImplicitGlobals(node: ts.Node): void {
      if (ts.isIdentifier(node) && isAssignedTo(node) && isUndeclared(node)) implicitGlobals.add(node.text);
      if (!isStrict(node)) node.forEachChild(findImplicitGlobals);
    })(original);

    const isImplicitGlobal = (node: ts.Node): node is ts.Identifier =>
      ts.isIdentifier(node) && implicitGlobals.has(node.text) && isVariable(node) && isUndeclared(node);

    /** A change to a built-in must still throw, so that it is refused by name. */
    function mayFailQuietly(node: ts.Node): boolean {
      let object = ts.isExpressionStatement(node) && changedMember(node.expression);
      if (!object) return false;
      while (isMember(object)) object = object.expression;
      return !(ts.isIdentifier(object) && /^[A-Z]/.test(object.text) && isUndeclared(object));
    }

    function visit(node: ts.Node): ts.Node {
      if (isStrict(node)) return node;
      if (node.kind === SyntaxKind.ThisKeyword) return ts.setTextRange(thisOrGlobals(), node);
      if (isImplicitGlobal(node)) return asGlobal(node);
      if (ts.isShorthandPropertyAssignment(node) && isImplicitGlobal(node.name))
        return factory.createPropertyAssignment(node.name.text, asGlobal(node.name));
      const visited = ts.visitEachChild(node, visit, context);
      return mayFailQuietly(node) ? quietly(visited as ts.Statement) : visited;
    }
    return ts.visitEachChild(file, visit, context);
  };
}

function isModuleSyntax(node: ts.Statement): boolean {
  const isExported =
    ts.canHaveModifiers(node) && ts.getModifiers(node)?.[0]?.kind === SyntaxKind.ExportKeyword;
  return (
    isExported || ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isExportAssignment(node)
  );
}

function asksForStrict([first]: readonly ts.Statement[]): boolean {
  if (!first || !ts.isExpressionStatement(first)) return false;
  return ts.isStringLiteral(first.expression) && first.expression.text === "use strict";
}

function isStrict(node: ts.Node): boolean {
  if (ts.isClassLike(node)) return true;
  // The traced form has another body.
  const { body } = ts.getOriginalNode(node) as ts.FunctionDeclaration;
  return ts.isFunctionLike(node) && body !== undefined && ts.isBlock(body) && asksForStrict(body.statements);
}

/** False for the name of a property or a label, and after `typeof`, which never throws. */
function isVariable(name: ts.Identifier): boolean {
  const parent = name.parent as ts.Node &
    Partial<Record<"name" | "propertyName" | "label" | "tagName", ts.Node>>;
  if (!parent || ts.isTypeOfExpression(parent)) return false;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return ![parent.name, parent.propertyName, parent.label, parent.tagName].includes(name);
}

/** By `=`, by `for … of` or `for … in`, or as part of a pattern in one of those. */
function isAssignedTo(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return parent.left === node && parent.operatorToken.kind === SyntaxKind.EqualsToken;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node && isAssignedTo(parent.parent);
  if (ts.isShorthandPropertyAssignment(parent) || ts.isSpreadElement(parent))
    return isAssignedTo(parent.parent);
  return ts.isArrayLiteralExpression(parent) && isAssignedTo(parent);
}

/** Left as a bare name it would work, but a loop that counts with it would be a hundred times slower. */
function asGlobal(name: ts.Identifier): ts.Expression {
  const holder = isAssignedTo(name)
    ? loaderMember("globals")
    : callLoader("globalsWith", factory.createStringLiteral(name.text));
  return ts.setTextRange(member(ts.setTextRange(holder, name), name.text), name);
}

function thisOrGlobals(): ts.Expression {
  return factory.createParenthesizedExpression(
    factory.createBinaryExpression(
      factory.createThis(),
      SyntaxKind.QuestionQuestionToken,
      loaderMember("globals"),
    ),
  );
}

function isMember(node: ts.Node): node is ts.PropertyAccessExpression | ts.ElementAccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

function changedMember(node: ts.Expression): ts.Expression | undefined {
  let target: ts.Expression | undefined;
  if (ts.isDeleteExpression(node)) target = node.expression;
  else if (ts.isPostfixUnaryExpression(node)) target = node.operand;
  else if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    if (kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment) target = node.left;
  }
  return target && isMember(target) ? target : undefined;
}

/** runner/added-names.ts takes this out of a function's source text again. */
function quietly(assignment: ts.Statement): ts.Statement {
  const handler = statement(callLoader("unlessReadOnly", factory.createIdentifier(CAUGHT)));
  return factory.createTryStatement(
    factory.createBlock([statement(factory.createIdentifier(LOADER)), assignment]),
    factory.createCatchClause(CAUGHT, factory.createBlock([handler])),
    undefined,
  );
}
