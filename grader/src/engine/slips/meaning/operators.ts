import { ts } from "ts-morph";
import * as say from "../../../wording/slip-reasons.js";
import { after, before, propose, replace } from "../proposal.js";
import { type Finder, type Found, isCondition, on, operatorOf } from "./nodes.js";
import { kindOf, mayBeMissing } from "./value-kinds.js";

const EQUAL = ["===", "=="];
const UNEQUAL = ["!==", "!="];
const ORDER = ["<", "<=", ">", ">="];

export type Binary = ts.BinaryExpression;

export function operator(
  signs: readonly string[],
  find: (node: Binary, checker: ts.TypeChecker) => Found,
): Finder {
  return on(
    ts.isBinaryExpression,
    (node, checker) => signs.includes(operatorOf(node) ?? "") && find(node, checker),
  );
}

const isOneOf = (node: ts.Node, signs: readonly string[]): node is Binary =>
  signs.includes(operatorOf(node) ?? "");

function equalsNaN(node: Binary): Found {
  const not = isOneOf(node, UNEQUAL) ? "!" : "";
  return (
    node.right.getText() === "NaN" &&
    propose(say.NAN, replace(node, `${not}Number.isNaN(${node.left.getText()})`))
  );
}

function equalsEmptyArray({ left, right, operatorToken }: Binary): Found {
  if (right.getText() !== "[]") return undefined;
  const test = { start: left.end, end: right.end, text: `.length ${operatorToken.getText()} 0` };
  return propose(say.EMPTY_ARRAY, test);
}

/** `kind === "a" || "b"` */
function bareAlternative({ left, right }: Binary): Found {
  const comparison = isOneOf(left, ["||", "&&"]) ? left.right : left;
  if (!ts.isLiteralExpression(right) || !isOneOf(comparison, [...EQUAL, ...UNEQUAL])) return undefined;
  const repeated = `${comparison.left.getText()} ${operatorOf(comparison)} `;
  return propose(say.bareAlternative(right.getText()), before(right, repeated));
}

function chainedComparison({ left }: Binary): Found {
  return isOneOf(left, ORDER) && propose(say.CHAINED_COMPARISON, after(left, ` && ${left.right.getText()}`));
}

/** `!item instanceof Cat` */
function negatesTooLittle(node: Binary, checker: ts.TypeChecker): Found {
  const { left } = node;
  if (!ts.isPrefixUnaryExpression(left) || operatorOf(left) !== "!") return undefined;
  if (kindOf(node.right, checker) === "boolean") return undefined;
  return propose(say.NOT_BINDS_FIRST, before(left.operand, "("), after(node, ")"));
}

/** `total =+ price` */
function turnedAssignment({ operatorToken, right }: Binary): Found {
  const sign = right.getText().charAt(0);
  const isTurned = operatorToken.end === right.getStart() && /^[+-] /.test(right.getText());
  const edit = { start: operatorToken.getStart(), end: operatorToken.end + 1, text: `${sign}=` };
  return isTurned && propose(say.turnedAssignment(sign), edit);
}

function onePastTheEnd({ parent, operatorToken, right }: Binary): Found {
  const isLength = ts.isPropertyAccessExpression(right) && right.name.text === "length";
  return ts.isForStatement(parent) && isLength && propose(say.PAST_THE_END, replace(operatorToken, "<"));
}

function repeatedText(node: Binary, checker: ts.TypeChecker): Found {
  const edit = { start: node.left.end, end: node.end, text: `.repeat(${node.right.getText()})` };
  return kindOf(node.left, checker) === "string" && propose(say.REPEAT, edit);
}

function logicWithOneSign({ left, operatorToken }: Binary, checker: ts.TypeChecker): Found {
  const sign = operatorToken.getText();
  return (
    kindOf(left, checker) === "boolean" &&
    propose(say.doubleTheSign(sign), replace(operatorToken, sign + sign))
  );
}

function defaultHidesZero({ left, right, operatorToken }: Binary, checker: ts.TypeChecker): Found {
  const canBeFalsy = ["number", "string", "boolean"].includes(kindOf(left, checker) ?? "");
  const isSameEitherWay = ["0", '""', "''", "false"].includes(right.getText());
  const isDefault = canBeFalsy && !isSameEitherWay && mayBeMissing(left, checker);
  return isDefault && propose(say.DEFAULT_HIDES_ZERO, replace(operatorToken, "??"));
}

/** `=== null` for a value that can only be `undefined`, and the other way round. */
function otherNothing({ left, right }: Binary, checker: ts.TypeChecker): Found {
  const written = right.getText();
  if (written !== "null" && written !== "undefined") return undefined;
  const other = written === "null" ? "undefined" : "null";
  const names = checker.typeToString(checker.getTypeAtLocation(left)).split(" | ");
  return (
    names.includes(other) &&
    !names.includes(written) &&
    propose(say.otherNothing(other), replace(right, other))
  );
}

/** `total // 2`, where the comment swallows the rest of the line. */
function floorDivision(node: ts.ReturnStatement | ts.VariableDeclaration): Found {
  const value = ts.isReturnStatement(node) ? node.expression : node.initializer;
  const rest =
    value && /^ *\/\/ *([\w.]+)(?= *;? *$)/m.exec(node.getSourceFile().text.slice(value.end, value.end + 60));
  if (!value || !rest || rest.index > 0) return undefined;
  const division = { start: value.end, end: value.end + rest[0].length, text: ` / ${rest[1]})` };
  return propose(say.FLOOR_DIVISION, division, before(value, "Math.floor("));
}

/** `lives - 1;` */
function resultThrownAway({ left, parent, operatorToken }: Binary): Found {
  const sign = operatorToken.getText();
  const canChange = ts.isIdentifier(left) || ts.isPropertyAccessExpression(left);
  return (
    canChange &&
    ts.isExpressionStatement(parent) &&
    propose(say.changesNothing(sign), after(operatorToken, "="))
  );
}

/** `return name, ": ", text`, as `print` takes them. */
function textJoinedByCommas(node: Binary, checker: ts.TypeChecker): Found {
  if (!ts.isReturnStatement(node.parent)) return undefined;
  const joints = (part: ts.Node): Binary[] => (isOneOf(part, [","]) ? [...joints(part.left), part] : []);
  const all = joints(node);
  const hasText = all.some(({ left, right }) =>
    [left, right].some((side) => kindOf(side, checker) === "string"),
  );
  return (
    hasText &&
    propose(say.COMMA_JOINS_NOTHING, ...all.map(({ operatorToken }) => replace(operatorToken, " +")))
  );
}

/** Wrong in any program. */
export const SURE_OPERATOR_SLIPS: readonly Finder[] = [
  operator(
    ["="],
    (node) =>
      isCondition(node) &&
      !ts.isParenthesizedExpression(node.parent) &&
      propose(say.ASSIGNS, replace(node.operatorToken, "===")),
  ),
  operator(
    EQUAL,
    (node) =>
      ts.isExpressionStatement(node.parent) && propose(say.COMPARES, replace(node.operatorToken, "=")),
  ),
  operator([...EQUAL, ...UNEQUAL], equalsNaN),
  operator([...EQUAL, ...UNEQUAL], equalsEmptyArray),
  operator(["===", "!=="], otherNothing),
  operator(["||", "&&"], bareAlternative),
  operator(ORDER, chainedComparison),
  operator(["in", "instanceof", ...EQUAL, ...ORDER], negatesTooLittle),
  operator(["="], turnedAssignment),
  operator(["*"], repeatedText),
  operator(["+", "-", "*", "/"], resultThrownAway),
  operator([","], textJoinedByCommas),
];

/** Right in some programs, so only the checks can tell. */
export const POSSIBLE_OPERATOR_SLIPS: readonly Finder[] = [
  operator(["^"], (node) => propose(say.CARET, replace(node.operatorToken, "**"))),

  operator(["&", "|"], logicWithOneSign),
  operator(["<="], onePastTheEnd),
  operator(["||"], defaultHidesZero),

  on(ts.isReturnStatement, floorDivision),
  on(ts.isVariableDeclaration, floorDivision),
];
