import { ts } from "ts-morph";
import { LOADER } from "../../model/runner-protocol.js";
import { callLoader, member, whenPrinting } from "./syntax.js";
import { undeclaredNames } from "./undeclared-names.js";

// Where SES would differ from the language. runner/modules/language-helpers.ts has the other half.

const { factory, SyntaxKind } = ts;

/** SES refuses code that holds any of these, even inside a string. */
const IMPORT_CALL = /(?<![.\w$])import(?=\s*(\(|\/[/*]))|(?<=\.\.\.|\$)import(?=\s*(\(|\/[/*]))/g;

/** The escapes mean the same in a string and in a name. */
export function withoutCensoredText(code: string): string {
  return code
    .replace(IMPORT_CALL, "\\u0069mport")
    .replaceAll("<!--", "<!-\\x2d")
    .replaceAll("-->", "--\\x3e");
}

/** A bundle's lines can be broken at any dot. */
const ASSIGNS_CONSTRUCTOR = /(?<![\w$#]|\.\s*)([\w$]+(?:\s*\.\s*[\w$]+)*)\s*\.\s*constructor(?=\s*=[^=])/g;
/** Packages have the tests' `expect` as a variable. As a global, the answer could reach it through them. */
const GLOBAL_EXPECT = /(?<![\w$.])global(?:This)?\.expect\b/g;

/** For bundled code, which is too large to compile. It gets the workarounds that its text alone can be given. */
export function runnableAsItIs(code: string): string {
  return withoutCensoredText(code)
    .replace(GLOBAL_EXPECT, "expect")
    .replace(ASSIGNS_CONSTRUCTOR, `${LOADER}.openConstructor($1).constructor`);
}

const isCensored = (text: string): boolean => withoutCensoredText(text) !== text;

export const runnerWorkarounds: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const kinds = [
    SyntaxKind.BinaryExpression,
    SyntaxKind.RegularExpressionLiteral,
    SyntaxKind.TaggedTemplateExpression,
  ];
  whenPrinting(context, kinds, (node) => {
    if (ts.isBinaryExpression(node)) return assigningOverFrozen(node);
    if (ts.isTaggedTemplateExpression(node)) return withRawText(node);
    return ts.isRegularExpressionLiteral(node) ? withSourceText(node) : node;
  });
  return (file) => file;
};

/** In a compartment, a global function gets the globals as `this`. The tests' must not reach the answer. */
export const globalsCalledAlone: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const isUndeclared = undeclaredNames(context);
  const alone = (callee: ts.Expression): ts.Expression =>
    ts.isIdentifier(callee) && callee.text !== "eval" && isUndeclared(callee)
      ? ts.setTextRange(factory.createComma(factory.createIdentifier(LOADER), callee), callee)
      : callee;
  whenPrinting(context, [SyntaxKind.CallExpression, SyntaxKind.TaggedTemplateExpression], (node) => {
    if (ts.isTaggedTemplateExpression(node))
      return factory.updateTaggedTemplateExpression(node, alone(node.tag), undefined, node.template);
    return ts.isCallExpression(node)
      ? factory.updateCallExpression(node, alone(node.expression), undefined, node.arguments)
      : node;
  });
  return (file) => file;
};

/** chai would put `should` on Object.prototype, which is frozen, and which the answer has too. */
export const shouldAsCall: ts.TransformerFactory<ts.SourceFile> = (context) => {
  whenPrinting(context, [SyntaxKind.PropertyAccessExpression], (node) => {
    if (!ts.isPropertyAccessExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return node;
    const { expression: subject, name } = node.expression;
    return name.text === "should" ? member(callLoader("should", subject), node.name.text) : node;
  });
  return (file) => file;
};

/** Old-style inheritance assigns over a frozen `constructor`, and an array may be given an iterator of its own. */
function assigningOverFrozen(node: ts.BinaryExpression): ts.Expression {
  const { left, operatorToken, right } = node;
  if (operatorToken.kind !== SyntaxKind.EqualsToken) return node;
  if (!ts.isPropertyAccessExpression(left) && !ts.isElementAccessExpression(left)) return node;
  if (left.expression.kind === SyntaxKind.SuperKeyword) return node;
  if (ts.isPropertyAccessExpression(left)) {
    if (left.name.text !== "constructor") return node;
    return factory.createAssignment(
      member(callLoader("openConstructor", left.expression), "constructor"),
      right,
    );
  }
  const key = left.argumentExpression;
  if (!ts.isPropertyAccessExpression(key) || key.name.text !== "iterator") return node;
  const target = factory.createElementAccessExpression(callLoader("openIterator", left.expression), key);
  return factory.createAssignment(target, right);
}

/** In a regular expression's `source` and in a template's `raw`, an escape would show. So they go as strings. */
function withSourceText(node: ts.RegularExpressionLiteral): ts.Expression {
  if (!isCensored(node.text)) return node;
  const end = node.text.lastIndexOf("/");
  return callLoader("regExp", ...strings([node.text.slice(1, end), node.text.slice(end + 1)]));
}

function withRawText(node: ts.TaggedTemplateExpression): ts.Expression {
  const { tag, template } = node;
  const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
  const pieces = [
    ts.isTemplateExpression(template) ? template.head : template,
    ...spans.map(({ literal }) => literal),
  ];
  const raw = pieces.map(({ text, rawText = text }) => rawText);
  if (!raw.some(isCensored)) return node;
  const lists = [pieces.map(({ text }) => text), raw].map((texts) =>
    factory.createArrayLiteralExpression(strings(texts)),
  );
  return factory.createCallExpression(tag, undefined, [
    callLoader("template", ...lists),
    ...spans.map(({ expression }) => expression),
  ]);
}

function strings(texts: readonly string[]): ts.Expression[] {
  return texts.map((text) => factory.createStringLiteral(text));
}
