import { ts } from "ts-morph";
import { nearest } from "../../../model/nearest.js";
import * as say from "../../../wording/slip-reasons.js";
import { typeNameFor } from "../../diagnostics/foreign-names.js";
import { after, before, propose, replace } from "../proposal.js";
import { awaited, type Found, isCalled, operatorOf, wrap } from "./nodes.js";
import { isIterable, kindOf, kindOfType, partsOf, takesNoArguments } from "./value-kinds.js";

/** A value whose type does not fit its place: what it is shows the step that was left out. */
export function misfit(node: ts.Node, checker: ts.TypeChecker): Found {
  return valuesAround(node, checker).map((value) =>
    isCalled(value) ? wronglyCalled(value, checker) : unfinished(value, checker),
  );
}

/** The compiler points at a name or a keyword near the value as often as at the value itself. */
function valuesAround(node: ts.Node, checker: ts.TypeChecker): ts.Expression[] {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression ? [node.expression] : [];
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) return [parent.expression, parent];
  const initializer = (parent as ts.HasExpressionInitializer).initializer;
  if (initializer && initializer !== node && ts.isExpression(initializer)) return [initializer];
  if (ts.isCallExpression(node) && kindOf(node.expression, checker) === "class") return [node.expression];
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (!ts.isExpression(node)) return [];
  return ts.isBinaryExpression(parent) ? [parent.left, parent.right] : [node];
}

function wronglyCalled(callee: ts.Expression, checker: ts.TypeChecker): Found {
  const call = callee.parent as ts.CallExpression;
  const kind = kindOf(callee, checker);
  const brackets = { start: callee.end, end: call.end };
  const [argument] = call.arguments;
  if (kind === "class") return propose(say.needsNew(callee.getText()), before(call, "new "));
  if (kind === "function") return undefined;
  if (kind === "number" && argument) return implicitProduct(call);
  if (argument)
    return propose(say.INDEX_IN_SQUARE_BRACKETS, { ...brackets, text: `[${argument.getText()}]` });
  const declared = checker.getSymbolAtLocation(callee)?.valueDeclaration;
  const isOwnSignature =
    declared && ts.isPropertySignature(declared) && declared.getSourceFile() === callee.getSourceFile();
  return [
    propose(say.notAFunction(callee.getText()), { ...brackets, text: "" }),
    isOwnSignature &&
      propose(say.signatureNeedsBrackets(declared.name.getText()), after(declared.name, "()")),
  ];
}

/** `s(s - a)(s - b)`, as in a maths book. */
function implicitProduct(first: ts.CallExpression): Found {
  const factors: ts.Node[] = [first.expression];
  for (let call: ts.Node = first; isCalled(call); call = call.parent) factors.push(call);
  return propose(say.IMPLICIT_PRODUCT, ...factors.map((factor) => after(factor, " * ")));
}

function unfinished(value: ts.Expression, checker: ts.TypeChecker): Found {
  const kind = kindOf(value, checker);
  const expected = expectedType(value, checker);
  const wanted = expected && kindOfType(expected, checker);
  const text = value.getText();
  if (kind === "promise") return propose(say.NOT_AWAITED, ...awaited(value));
  if (kind === "class") return propose(say.needsNew(text), ...wrap(value, "new ", "()"));
  if (kind === "function")
    return takesNoArguments(value, checker) && propose(say.notCalled(text), after(value, "()"));
  if (text === "null") return propose(say.otherNothing("undefined"), replace(value, "undefined"));
  if (text === "undefined") return propose(say.otherNothing("null"), replace(value, "null"));
  if (wanted === "function") return calledTooSoon(value, checker);
  if (wanted === "map" && /^(\{\}|\[\])$/.test(text))
    return propose(say.newCollection("Map"), replace(value, "new Map()"));
  if (wanted === "set" && /^(\{\}|\[\])$/.test(text))
    return propose(say.newCollection("Set"), replace(value, "new Set()"));
  if (wanted === "array" && isIterable(value, checker))
    return propose(say.NOT_AN_ARRAY, ...wrap(value, "[...", "]"));
  const isArgument = ts.isCallExpression(value.parent);
  return [
    expected && ts.isStringLiteral(value) && otherLiteral(value, expected),
    kind === "array" &&
      isArgument &&
      wanted !== "array" &&
      propose(say.SPREAD_ARGUMENTS, before(value, "...")),
    expected && converted(value, expected, checker),
  ];
}

/** `filter(isCat())` lacks the arguments that the caller would have given, and `later(feed(cat))` has its own. */
function calledTooSoon(value: ts.Expression, checker: ts.TypeChecker): Found {
  const isBare = ts.isCallExpression(value) && value.arguments.length === 0;
  if (!isBare || takesNoArguments(value.expression, checker))
    return propose(say.CALLED_TOO_SOON, before(value, "() => "));
  return propose(say.HAND_OVER_UNCALLED, { start: value.expression.end, end: value.end, text: "" });
}

function converted(value: ts.Expression, expected: ts.Type, checker: ts.TypeChecker): Found {
  const kind = kindOf(value, checker);
  const accepts = (flag: ts.TypeFlags): boolean => partsOf(expected).some(({ flags }) => flags & flag);
  if (ts.isStringLiteral(value) && /^(true|false|-?[\d.]+)$/.test(value.text))
    return propose(say.QUOTED_VALUE, replace(value, value.text));
  if (kind === "string")
    return accepts(ts.TypeFlags.Number) && propose(say.TEXT_FOR_NUMBER, ...wrap(value, "Number(", ")"));
  if (!accepts(ts.TypeFlags.String) || operatorOf(value.parent) === "+") return undefined;
  if (kind === "number") return propose(say.NUMBER_FOR_TEXT, ...wrap(value, "String(", ")"));
  const type = checker.getTypeAtLocation(value);
  const last = ts.isCallExpression(value) ? value.arguments.at(-1) : undefined;
  if (/Buffer/.test(checker.typeToString(type))) {
    return propose(say.BYTES_FOR_TEXT, last ? after(last, ', "utf8"') : after(value, '.toString("utf8")'));
  }
  return (
    Boolean(type.flags & ts.TypeFlags.Object) &&
    propose(say.OBJECT_FOR_TEXT, ...wrap(value, "JSON.stringify(", ")"))
  );
}

function otherLiteral(value: ts.StringLiteral, expected: ts.Type): Found {
  const allowed = partsOf(expected).flatMap((type) => (type.isStringLiteral() ? [type.value] : []));
  const meant =
    allowed.find((each) => each === typeNameFor(value.text) || each.startsWith(value.text)) ??
    nearest(value.text, allowed);
  const isOther = meant !== undefined && meant !== value.text;
  return isOther && propose(say.otherLiteral(value.text, meant), replace(value, `"${meant}"`));
}

function expectedType(value: ts.Expression, checker: ts.TypeChecker): ts.Type | undefined {
  const { parent } = value;
  if (ts.isCaseClause(parent)) return checker.getTypeAtLocation(parent.parent.parent.expression);
  const isCompared = ts.isBinaryExpression(parent) && /^[!=]==?$/.test(operatorOf(parent) ?? "");
  if (isCompared) return parent.right === value ? checker.getTypeAtLocation(parent.left) : undefined;
  return checker.getContextualType(value);
}
