import { ts } from "ts-morph";
import * as habits from "../../../wording/habits.js";
import * as say from "../../../wording/slip-reasons.js";
import { after, before, propose, replace } from "../proposal.js";
import { type Finder, type Found, isAssignedTo, isCondition, methodCall, on, operatorOf } from "./nodes.js";
import { kindOf, mayBeMissing } from "./value-kinds.js";

const EQUAL = ["===", "=="];
const UNEQUAL = ["!==", "!="];
const ORDER = ["<", "<=", ">", ">="];

type Binary = ts.BinaryExpression;

function operator(signs: readonly string[], find: (node: Binary, checker: ts.TypeChecker) => Found): Finder {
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

function inCollection(node: Binary, checker: ts.TypeChecker): Found {
  const kind = kindOf(node.right, checker);
  const test = (method: string): string => `${node.right.getText()}.${method}(${node.left.getText()})`;
  if (kind === "map" || kind === "set") return propose(habits.HAS, replace(node, test("has")));
  return (kind === "array" || kind === "string") && propose(habits.INCLUDES, replace(node, test("includes")));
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

function joinedArrays(node: Binary, checker: ts.TypeChecker): Found {
  const edit = replace(node, `[...${node.left.getText()}, ...${node.right.getText()}]`);
  return (
    [node.left, node.right].every((side) => kindOf(side, checker) === "array") &&
    propose(say.JOIN_ARRAYS, edit)
  );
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

/** A value that is not a boolean, used as a condition. */
function misleadingTruth(node: ts.Node, checker: ts.TypeChecker): Found {
  const isValue = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isCallExpression(node);
  if (!isValue || !isCondition(node)) return undefined;
  const isNegated = operatorOf(node.parent) === "!";
  const compared = (yes: string, no: string, message: string): Found =>
    propose(message, isNegated ? replace(node.parent, node.getText() + no) : after(node, yes));
  if (/^(indexOf|findIndex)$/.test(methodCall(node)?.name.text ?? "")) {
    return compared(" !== -1", " === -1", say.INDEX_AS_CONDITION);
  }
  const kind = kindOf(node, checker);
  if (mayBeMissing(node, checker)) {
    return (
      (kind === "number" || kind === "string") &&
      compared(" !== undefined", " === undefined", say.ZERO_IS_FALSE)
    );
  }
  const size = kind === "array" ? "length" : (kind === "map" || kind === "set") && "size";
  return size && compared(`.${size} > 0`, `.${size} === 0`, say.EMPTY_IS_TRUE);
}

function indexing(node: ts.ElementAccessExpression, checker: ts.TypeChecker): Found {
  const { expression: owner, argumentExpression: index, parent } = node;
  const kind = kindOf(owner, checker);
  const call = (end: number, text: string) => ({ start: owner.end, end, text });
  if (kind === "map" && index.getText().startsWith("Symbol.")) return undefined;
  if (kind === "map" && isAssignedTo(node) && ts.isBinaryExpression(parent)) {
    return propose(say.MAP_INDEX, call(parent.end, `.set(${index.getText()}, ${parent.right.getText()})`));
  }
  if (kind === "map" && ts.isDeleteExpression(parent)) {
    return propose(say.MAP_INDEX, replace(parent, `${owner.getText()}.delete(${index.getText()})`));
  }
  if (kind === "map") return propose(say.MAP_INDEX, call(node.end, `.get(${index.getText()})`));
  if (kind !== "array" && kind !== "string") return undefined;
  if (ts.isDeleteExpression(parent)) {
    return propose(
      say.DELETE_LEAVES_A_HOLE,
      replace(parent, `${owner.getText()}.splice(${index.getText()}, 1)`),
    );
  }
  const length = `${owner.getText()}.length`;
  if (index.getText() === length && !isAssignedTo(node))
    return propose(say.PAST_THE_END, after(index, " - 1"));
  const fromEnd = /^-(\d+)$/.exec(index.getText())?.[1];
  return fromEnd !== undefined && propose(say.NEGATIVE_INDEX, replace(index, `${length} - ${fromEnd}`));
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
  operator(["+"], joinedArrays),
  on(ts.isElementAccessExpression, indexing),
];

/** Right in some programs, so only the checks can tell. */
export const POSSIBLE_OPERATOR_SLIPS: readonly Finder[] = [
  operator(["^"], (node) => propose(say.CARET, replace(node.operatorToken, "**"))),
  operator(["in"], inCollection),
  operator(["&", "|"], logicWithOneSign),
  operator(["<="], onePastTheEnd),
  operator(["||"], defaultHidesZero),
  misleadingTruth,
  on(ts.isReturnStatement, floorDivision),
  on(ts.isVariableDeclaration, floorDivision),
];
