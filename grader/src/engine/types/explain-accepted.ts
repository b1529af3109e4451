import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import * as say from "../../wording/types.js";
import { isErrorType } from "../compiler/internals.js";
import type { Answer } from "../structure/answer.js";
import { unwrapped } from "../structure/named.js";
import { isLoose } from "../structure/rules/avoids-any.js";
import { oneLine } from "./subject.js";

/** For an `expectError` or `expectNot…` whose line the student's types let through. */
export function explainAccepted(
  assertion: ts.CallExpression,
  { checker }: Answer,
): Failure & { isAboutAssignment?: true } {
  const [[argument], [refused] = []] = [assertion.arguments, assertion.typeArguments];
  const tried = argument && unwrapped(argument);
  if (!tried) return { message: say.SHOULD_BE_REFUSED };

  if (refused) {
    if (ts.isObjectLiteralExpression(tried)) return { message: say.allowsValue(oneLine(refused)) };
    const type = checker.getTypeAtLocation(tried);
    const isSame =
      ts.isCallExpression(tried) && type === checker.getTypeFromTypeNode(refused).getNonNullableType();
    const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
    return {
      message: isSame && isObject ? say.mayBeUndefined(oneLine(tried)) : say.SHOULD_BE_REFUSED,
      ...looseCause([type]),
    };
  }
  if (ts.isBinaryExpression(tried) && ts.isPropertyAccessExpression(tried.left)) {
    const member = checker.getSymbolAtLocation(tried.left.name);
    const current = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(tried.left));
    // With a value of the member's own type, only readonly could have refused it.
    if (member && current === checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(tried.right))) {
      const advice = member.flags & ts.SymbolFlags.SetAccessor ? say.hasSetter : say.shouldBeReadonly;
      return { message: advice(member.name), isAboutAssignment: true };
    }
    return { message: say.SHOULD_BE_REFUSED, isAboutAssignment: true, ...looseCause([current]) };
  }
  if (!ts.isCallOrNewExpression(tried)) return { message: say.SHOULD_BE_REFUSED };
  const parameters = checker.getResolvedSignature(tried)?.getParameters() ?? [];
  const types = parameters
    .map((each) => checker.getTypeOfSymbol(each))
    .map((type) => type.getNumberIndexType() ?? type);
  return {
    message: say.acceptsTooMuch(calleeName(tried)),
    ...looseCause([checker.getTypeAtLocation(tried.expression), ...types]),
  };
}

export function calleeName(call: ts.CallExpression | ts.NewExpression): string {
  const { expression } = call;
  const name = ts.isPropertyAccessExpression(expression) ? expression.name.text : oneLine(expression);
  return ts.isNewExpression(call) ? `new ${name}(…)` : name;
}

function looseCause(types: readonly ts.Type[]): Partial<Failure> {
  if (types.some(isErrorType))
    return { message: say.UNKNOWN_TYPE, cause: causes.typeError, symptomOf: [causes.typeError] };
  return types.some((type) => type.flags & ts.TypeFlags.Any || isLoose(type.getSymbol()))
    ? { cause: causes.any }
    : {};
}
