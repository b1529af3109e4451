import { ts } from "ts-morph";
import * as habits from "../../../wording/habits.js";
import * as say from "../../../wording/slip-reasons.js";
import { after, before, propose, replace } from "../proposal.js";
import {
  awaited,
  type Finder,
  type Found,
  functionAround,
  isAsync,
  methodCall,
  nextStatement,
  on,
  operatorOf,
  wrap,
} from "./nodes.js";
import { kindOf, takesNoArguments } from "./value-kinds.js";

// A value is worked out, and then is not returned, thrown, kept or awaited.

const GIVES_A_COPY =
  /^(trim\w*|to(Upper|Lower)Case|toFixed|toSorted|toReversed|replace(All)?|pad\w+|concat|filter|slice)$/;

function returnOnItsOwnLine(node: ts.ReturnStatement): Found {
  const next = nextStatement(node);
  if (node.getText() !== "return" || !next) return undefined;
  return propose(say.RETURN_ALONE, { start: node.end, end: next.getStart(), text: " " });
}

function errorNotThrown(node: ts.NewExpression | ts.CallExpression): Found {
  const { parent } = node;
  if (!/^\w*Error$/.test(node.expression.getText())) return undefined;
  if (ts.isExpressionStatement(parent)) return propose(say.ERROR_NOT_THROWN, before(node, "throw "));
  const keyword = ts.isReturnStatement(parent) && parent.getFirstToken();
  return keyword && propose(say.ERROR_RETURNED, replace(keyword, "throw"));
}

function throwsText({ expression }: ts.ThrowStatement, checker: ts.TypeChecker): Found {
  if (kindOf(expression, checker) !== "string") return undefined;
  return ["Error", "RangeError"].map((name) =>
    propose(say.THROWS_TEXT, ...wrap(expression, `new ${name}(`, ")")),
  );
}

function neverCalled({ expression }: ts.ExpressionStatement, checker: ts.TypeChecker): Found {
  const isName = ts.isIdentifier(expression) || ts.isPropertyAccessExpression(expression);
  return (
    isName &&
    takesNoArguments(expression, checker) &&
    propose(say.notCalled(expression.getText()), after(expression, "()"))
  );
}

function copyThrownAway({ expression }: ts.ExpressionStatement, checker: ts.TypeChecker): Found {
  const call = methodCall(expression);
  if (!call || !GIVES_A_COPY.test(call.name.text) || !ts.isCallExpression(expression)) return undefined;
  const kind = kindOf(call.owner, checker);
  const isSplice = kind === "array" && call.name.text === "slice";
  return [
    isSplice && propose(say.SLICE_FOR_SPLICE, replace(call.name, "splice")),
    kind && propose(say.copyThrownAway(call.name.text), before(expression, `${call.owner.getText()} = `)),
  ];
}

/** The last statement works out a value, in a function whose result is wanted. */
function resultNotReturned(node: ts.ExpressionStatement, checker: ts.TypeChecker): Found {
  const owner = functionAround(node);
  if (!owner || nextStatement(node) || ts.isConstructorDeclaration(owner) || owner.asteriskToken)
    return undefined;
  const isCallback = /^(map|filter|find\w*|some|every|reduce|sort|flatMap)$/.test(
    methodCall(owner.parent)?.name.text ?? "",
  );
  const isWanted = owner.type ? !/\b(void|never|asserts)\b/.test(owner.type.getText()) : isCallback;
  if (!isWanted || node.parent !== owner.body) return undefined;
  const { expression } = node;
  const [printed] =
    ts.isCallExpression(expression) && expression.expression.getText() === "console.log"
      ? expression.arguments
      : [];
  if (printed) return propose(say.PRINTS_FOR_RETURN, replace(expression, `return ${printed.getText()}`));
  const hasValue =
    !(checker.getTypeAtLocation(expression).flags & ts.TypeFlags.VoidLike) &&
    !isUnknownName(expression, checker);
  return hasValue && operatorOf(expression) !== "=" && propose(say.NOT_RETURNED, before(node, "return "));
}

function isUnknownName(node: ts.Node, checker: ts.TypeChecker): boolean {
  return ts.isIdentifier(node) && checker.getSymbolAtLocation(node) === undefined;
}

/** `(item) => { name: item.name }` */
function objectTakenForBlock({ body }: ts.ArrowFunction): Found {
  const [first] = ts.isBlock(body) ? body.statements : [];
  return first && ts.isLabeledStatement(first) && propose(habits.OBJECT_AFTER_ARROW, ...wrap(body, "(", ")"));
}

function promiseNotAwaited(node: ts.CallExpression, checker: ts.TypeChecker): Found {
  const { parent } = node;
  const owner = functionAround(node);
  const isGuarded = ts.isReturnStatement(parent) && ts.isTryStatement(parent.parent.parent);
  const isKept = ts.isVariableDeclaration(parent) || operatorOf(parent) === "!" || ts.isTemplateSpan(parent);
  if (!(ts.isExpressionStatement(parent) || isGuarded || isKept) || !owner) return undefined;
  const canWait = isAsync(owner) || owner.type?.getText().startsWith("Promise") || ts.isArrowFunction(owner);
  return (
    canWait === true && kindOf(node, checker) === "promise" && propose(say.NOT_AWAITED, ...awaited(node))
  );
}

export const SURE_RESULT_SLIPS: readonly Finder[] = [
  on(ts.isReturnStatement, returnOnItsOwnLine),
  on(ts.isExpressionStatement, neverCalled),
  on(ts.isExpressionStatement, copyThrownAway),
  on(ts.isExpressionStatement, resultNotReturned),
  on(ts.isArrowFunction, objectTakenForBlock),
];

export const POSSIBLE_RESULT_SLIPS: readonly Finder[] = [
  on(ts.isNewExpression, errorNotThrown),
  on(ts.isCallExpression, errorNotThrown),
  on(ts.isThrowStatement, throwsText),
  on(ts.isCallExpression, promiseNotAwaited),
];
