import { ts } from "ts-morph";
import type { Failure } from "../../model/failure.js";
import * as say from "../../wording/types.js";
import { descendants } from "../compiler/source-files.js";
import type { Answer } from "../structure/answer.js";
import { sourceOfValue } from "./source-of-value.js";

/** For a line under `if (isBird(pet))` that finds fault with `pet`. It is the guard that gave it that type. */
export function explainNarrowing(faulted: ts.Node, answer: Answer): Failure | undefined {
  const branch = ts.findAncestor(faulted, ({ parent }) => Boolean(parent) && ts.isIfStatement(parent));
  const condition = branch && (branch.parent as ts.IfStatement).expression;
  if (!branch || !condition || branch === condition || !ts.isCallExpression(condition)) return undefined;

  const narrowed = condition.arguments.find(ts.isIdentifier)?.text;
  const isUsed = descendants(branch, ts.isIdentifier).some(({ text }) => text === narrowed);
  const source = sourceOfValue(condition, answer);
  if (!narrowed || !isUsed || !source) return undefined;

  const signature = answer.checker.getResolvedSignature(condition);
  const guarded = signature && answer.checker.getTypePredicateOfSignature(signature)?.type;
  const guard = condition.expression.getText();
  if (!guarded)
    return { message: say.doesNotNarrow(guard, narrowed), location: source.location, cause: source.fault };
  // With a guard that is right, a member of the narrowed value may still be wrong.
  const isAboutMember = descendants(branch, ts.isPropertyAccessExpression).length > 0;
  if (isAboutMember) return undefined;
  const message = say.narrowsWrongly(guard, narrowed, answer.checker.typeToString(guarded));
  return { message, location: source.location, cause: source.fault };
}
