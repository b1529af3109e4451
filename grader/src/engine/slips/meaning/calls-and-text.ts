import { ts } from "ts-morph";
import * as habits from "../../../wording/habits.js";
import * as say from "../../../wording/slip-reasons.js";
import { after, insertAt, propose, remove, replace } from "../proposal.js";
import { fieldNamed } from "./classes.js";
import { type Finder, type Found, methodCall, on, operatorOf, wrap } from "./nodes.js";
import { kindOf, kindOfType, takesNoArguments } from "./value-kinds.js";

function arrayMethod(node: ts.CallExpression, checker: ts.TypeChecker): Found {
  const call = methodCall(node);
  if (!call || !/^(sort|toSorted|reverse|splice|reduce|pop)$/.test(call.name.text)) return undefined;
  if (kindOf(call.owner, checker) !== "array") return undefined;
  const name = call.name.text;
  const [first, second] = node.arguments;
  const items = checker.getTypeAtLocation(call.owner).getNumberIndexType();
  const holdsNumbers = items !== undefined && kindOfType(items, checker) === "number";
  const isSort = name === "sort" || name === "toSorted";
  const isBorrowed = ts.isIdentifier(call.owner) || ts.isPropertyAccessExpression(call.owner);
  const reordersInPlace = (name === "sort" || name === "reverse") && !ts.isExpressionStatement(node.parent);
  return [
    isSort && !first && holdsNumbers && propose(say.SORTS_AS_TEXT, insertAt(node.end - 1, "(a, b) => a - b")),
    isSort && first && yesOrNoComparison(first),
    reordersInPlace && isBorrowed && propose(say.inPlace(name), ...wrap(call.owner, "[...", "]")),
    name === "splice" &&
      first &&
      !second &&
      first.getText() !== "0" &&
      propose(say.SPLICE_COUNT, after(first, ", 1")),
    name === "reduce" && first && !second && propose(say.REDUCE_START, after(first, ", 0")),
    name === "pop" &&
      first?.getText() === "0" &&
      propose(say.POP_FIRST, replace(call.name, "shift"), remove(first)),
  ];
}

function yesOrNoComparison(compare: ts.Node): Found {
  const body = ts.isArrowFunction(compare) ? compare.body : undefined;
  if (!body || !ts.isBinaryExpression(body) || !/^[<>]/.test(operatorOf(body) ?? "")) return undefined;
  const sides = [body.left.getText(), body.right.getText()];
  const difference = (operatorOf(body)?.startsWith(">") ? sides : sides.toReversed()).join(" - ");
  return propose(say.COMPARISON_GIVES_A_NUMBER, replace(body, difference));
}

function otherMethod(node: ts.CallExpression, checker: ts.TypeChecker): Found {
  const call = methodCall(node);
  const [first] = node.arguments;
  if (!call || !first) return undefined;
  const name = call.name.text;
  if (name === "replace" && !ts.isRegularExpressionLiteral(first) && kindOf(first, checker) === "string") {
    return propose(say.REPLACES_ONE, replace(call.name, "replaceAll"));
  }
  const isAboutKeys = call.owner.getText() === "Object" && ["keys", "values", "entries"].includes(name);
  const ofMap = `[...${first.getText()}.${name}()]`;
  return (
    isAboutKeys && kindOf(first, checker) === "map" && propose(say.MAP_HAS_NO_KEYS, replace(node, ofMap))
  );
}

/** `entries.map((key, value) => …)`, where each item is a pair and the second parameter is its index. */
function pairNotUnpacked(node: ts.ArrowFunction, checker: ts.TypeChecker): Found {
  const [first, second, third] = node.parameters;
  if (!first || !second || third || first.type || !ts.isIdentifier(first.name)) return undefined;
  const takesPairs =
    checker.isTupleType(checker.getTypeAtLocation(first)) && kindOf(second, checker) === "number";
  return takesPairs && propose(say.PAIR_NOT_UNPACKED, insertAt(first.getStart(), "["), after(second, "]"));
}

/** A function that is turned into text, where its result was meant. */
function functionAsText(node: ts.Node, checker: ts.TypeChecker): Found {
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  const isInText = isName && (ts.isTemplateSpan(node.parent) || operatorOf(node.parent) === "+");
  return (
    isInText && takesNoArguments(node, checker) && propose(say.notCalled(node.getText()), after(node, "()"))
  );
}

function placeholderInQuotes(node: ts.StringLiteral): Found {
  const inBackticks = `\`${node.getText().slice(1, -1)}\``;
  return /\$\{[^}]+\}/.test(node.text) && propose(say.PLACEHOLDER_IN_QUOTES, replace(node, inBackticks));
}

/** `{name}`, `$name` and `$(name)` between backticks. */
function placeholderMisspelt(node: ts.Node, checker: ts.TypeChecker): Found {
  if (!ts.isTemplateLiteralToken(node)) return undefined;
  const forms = /(?<![${])\{([a-z][\w.()]*)\}|\$\(([\w.]+)\)|\$([a-z][\w.]*\w)/gi;
  const edits = [...node.getText().matchAll(forms)].flatMap((match) => {
    const code = match[1] ?? match[2] ?? match[3] ?? "";
    const start = node.getStart() + match.index;
    const isKnown = code.startsWith("this.") || isVariable(code.split(/\W/)[0] ?? "", node, checker);
    return isKnown ? [{ start, end: start + match[0].length, text: `\${${code}}` }] : [];
  });
  return edits.length > 0 && propose(habits.TEMPLATE, ...edits);
}

function lineBreakMisspelt(node: ts.Node): Found {
  if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node)) return undefined;
  const edits = [...node.getText().matchAll(/(\/|\\\\)n(?![a-z])/g)].map(({ 0: written, index }) => {
    const start = node.getStart() + index;
    return { start, end: start + written.length, text: "\\n" };
  });
  return edits.length > 0 && propose(say.LINE_BREAK, ...edits);
}

/** `save("path")`, where `path` is a variable or a field. */
function nameInQuotes(node: ts.StringLiteral, checker: ts.TypeChecker): Found {
  const { parent, text } = node;
  if (!ts.isCallExpression(parent) && !ts.isReturnStatement(parent)) return undefined;
  if (!/^(this\.)?[a-z_$][\w$]*$/i.test(text)) return undefined;
  const field = text.replace(/^this\./, "");
  const isField = Boolean((fieldNamed(field, node, checker)?.flags ?? 0) & ts.SymbolFlags.Property);
  const meant = isVariable(text, node, checker) ? text : isField && `this.${field}`;
  return meant !== false && propose(say.nameInQuotes(text, meant), replace(node, meant));
}

function isVariable(name: string, at: ts.Node, checker: ts.TypeChecker): boolean {
  return checker.resolveName(name, at, ts.SymbolFlags.Variable, true) !== undefined;
}

/** A line that prints a label and a value, as one does to see what is going on. */
function printLeftIn(node: ts.ExpressionStatement): Found {
  const { expression, parent } = node;
  if (!ts.isCallExpression(expression) || expression.expression.getText() !== "console.log") return undefined;
  const [first] = expression.arguments;
  const isLabelled = first !== undefined && /^["'`]/.test(first.getText());
  const hasCompany = ts.isBlock(parent) && parent.statements.length > 1;
  return isLabelled && hasCompany && propose(say.PRINT_LEFT_IN, remove(node));
}

export const POSSIBLE_CALL_AND_TEXT_SLIPS: readonly Finder[] = [
  functionAsText,
  on(ts.isStringLiteral, placeholderInQuotes),
  placeholderMisspelt,
  lineBreakMisspelt,
  on(ts.isCallExpression, arrayMethod),
  on(ts.isCallExpression, otherMethod),
  on(ts.isArrowFunction, pairNotUnpacked),
  on(ts.isStringLiteral, nameInQuotes),
];

/** Printing can only fail a check that listens to the console. */
export const PRINTING_SLIPS: readonly Finder[] = [on(ts.isExpressionStatement, printLeftIn)];
