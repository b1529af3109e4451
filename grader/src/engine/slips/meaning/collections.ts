import { ts } from "ts-morph";
import * as habits from "../../../wording/habits.js";
import * as say from "../../../wording/slip-reasons.js";
import { after, propose, replace } from "../proposal.js";
import { type Finder, type Found, isAssignedTo, isCondition, methodCall, on, operatorOf } from "./nodes.js";
import { type Binary, operator } from "./operators.js";
import { kindOf, mayBeMissing } from "./value-kinds.js";

function inCollection(node: Binary, checker: ts.TypeChecker): Found {
  const kind = kindOf(node.right, checker);
  const test = (method: string): string => `${node.right.getText()}.${method}(${node.left.getText()})`;
  if (kind === "map" || kind === "set") return propose(habits.HAS, replace(node, test("has")));
  return (kind === "array" || kind === "string") && propose(habits.INCLUDES, replace(node, test("includes")));
}

function joinedArrays(node: Binary, checker: ts.TypeChecker): Found {
  const edit = replace(node, `[...${node.left.getText()}, ...${node.right.getText()}]`);
  return (
    [node.left, node.right].every((side) => kindOf(side, checker) === "array") &&
    propose(say.JOIN_ARRAYS, edit)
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

function tupleForArray(node: ts.TupleTypeNode): Found {
  const [item, second] = node.elements;
  const isPlain = item !== undefined && !second && /^\w+$/.test(item.getText());
  return isPlain && propose(say.TUPLE_FOR_ARRAY, replace(node, `${item.getText()}[]`));
}

export const SURE_COLLECTION_SLIPS: readonly Finder[] = [
  operator(["+"], joinedArrays),
  on(ts.isElementAccessExpression, indexing),
];

export const POSSIBLE_COLLECTION_SLIPS: readonly Finder[] = [
  operator(["in"], inCollection),
  misleadingTruth,
  on(ts.isTupleTypeNode, tupleForArray),
];
