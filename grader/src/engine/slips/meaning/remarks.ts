import { ts } from "ts-morph";
import type { Notice } from "../../../model/notice.js";
import * as say from "../../../wording/slip-reasons.js";
import { locationAt } from "../../compiler/source-files.js";
import { functionAround, isAsync, operatorOf } from "./nodes.js";
import { kindOf, mayBeMissing } from "./value-kinds.js";

/** For a slip that only the student can mend, since any mend would be a piece of the task's logic. */
export function remarkOn(node: ts.Node, checker: ts.TypeChecker): Notice[] {
  const message = wordsFor(node, checker);
  return message ? [{ message, location: locationAt(node.getSourceFile(), node.getStart()) }] : [];
}

function wordsFor(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  if (ts.isBinaryExpression(node) && /^[<>]=?$/.test(operatorOf(node) ?? "")) {
    const comparesNames =
      kindOf(node.left, checker) === "string" && checker.getTypeAtLocation(node.left).isUnion();
    return comparesNames ? say.COMPARES_BY_ALPHABET : undefined;
  }
  if (ts.isSpreadAssignment(node)) {
    const isAlone = node.parent.properties.length === 1;
    return isAlone && mayBeMissing(node.expression, checker)
      ? say.spreadsNothing(node.expression.getText())
      : undefined;
  }
  if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return undefined;
  const owner = functionAround(node);
  const isHandled = /\.(then|catch|finally)\(/.test(node.getText());
  const isLeftRunning =
    owner && !isAsync(owner) && !isHandled && kindOf(node.expression, checker) === "promise";
  return isLeftRunning ? say.PROMISE_LEFT_RUNNING : undefined;
}
