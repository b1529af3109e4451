import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import * as say from "../../wording/types.js";
import type { Answer } from "../structure/answer.js";
import { unwrapped } from "../structure/named.js";
import { inParameters, inResult, withLooseTypes } from "./faults.js";
import { oneLine, type Subject } from "./subject.js";

/** For an `expectError` or `expectNot…` whose line the student's types let through. */
export function explainAccepted(
  assertion: ts.CallExpression,
  subject: Subject,
  { checker }: Answer,
): Failure {
  const [[argument], [refused] = []] = [assertion.arguments, assertion.typeArguments];
  const tried = argument && unwrapped(argument);
  if (!tried) return { message: say.SHOULD_BE_REFUSED };

  if (refused) {
    if (ts.isObjectLiteralExpression(tried)) return { message: say.allowsValue(oneLine(refused)) };
    const type = checker.getTypeAtLocation(tried);
    const isSame =
      ts.isCallExpression(tried) && type === checker.getTypeFromTypeNode(refused).getNonNullableType();
    const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
    const message = isSame && isObject ? say.mayBeUndefined(oneLine(tried)) : say.SHOULD_BE_REFUSED;
    return withLooseTypes({ message, ...inResult(subject) }, [type]);
  }
  if (ts.isBinaryExpression(tried) && ts.isPropertyAccessExpression(tried.left)) {
    const member = checker.getSymbolAtLocation(tried.left.name);
    const current = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(tried.left));
    // With a value of the member's own type, only readonly could have refused it.
    if (member && current === checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(tried.right))) {
      const advice = member.flags & ts.SymbolFlags.SetAccessor ? say.hasSetter : say.shouldBeReadonly;
      const { location } = subject;
      return { message: advice(member.name), cause: location && causes.writable(member.name, location) };
    }
    return withLooseTypes({ message: say.SHOULD_BE_REFUSED }, [current]);
  }
  if (!ts.isCallOrNewExpression(tried)) return { message: say.SHOULD_BE_REFUSED };
  const parameters = checker.getResolvedSignature(tried)?.getParameters() ?? [];
  const types = parameters
    .map((each) => checker.getTypeOfSymbol(each))
    .map((type) => type.getNumberIndexType() ?? type);
  const failure = { message: say.acceptsTooMuch(calleeName(tried)), ...inParameters(subject) };
  return withLooseTypes(failure, [checker.getTypeAtLocation(tried.expression), ...types]);
}

export function calleeName(call: ts.CallExpression | ts.NewExpression): string {
  const { expression } = call;
  const name = ts.isPropertyAccessExpression(expression) ? expression.name.text : oneLine(expression);
  return ts.isNewExpression(call) ? `new ${name}(…)` : name;
}
