import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import * as say from "../../wording/types.js";
import { isErrorType } from "../compiler/internals.js";
import { descendants, nodeAt } from "../compiler/source-files.js";
import { compilerDetail } from "../diagnostics/explain-diagnostic.js";
import type { TsdFinding } from "../host.js";
import type { Answer } from "../structure/answer.js";
import { isLoose } from "../structure/rules/avoids-any.js";
import { calleeName, explainAccepted } from "./explain-accepted.js";
import type { TypeGroup } from "./groups.js";
import { oneLine, subjectOf } from "./subject.js";

/** What tsd found, in plain words and with the student's declaration that it is about. */
export function explainFinding(finding: TsdFinding, group: TypeGroup, answer: Answer): Failure {
  const node = nodeAt(group.file, group.file.getPositionOfLineAndCharacter(finding.line - 1, finding.column));
  const call = ts.findAncestor(node, isAssertion) as ts.CallExpression | undefined;
  const statement = call ?? ts.findAncestor(node, ts.isStatement) ?? node;
  const { test, location, member, names } = subjectOf(statement, group, answer);

  const isNegative =
    finding.message.startsWith("Expected an error") || /^expectNot/.test(call?.expression.getText() ?? "");
  const failure =
    call && isNegative && call.getStart() === node.getStart()
      ? explainAccepted(call, answer)
      : explainRefused(finding.message, node, call, answer);
  const { isAboutAssignment, ...shown } = { isAboutAssignment: false, ...failure };
  return {
    test,
    location,
    cause: member ? causes.member(member) : names.map(causes.signature).join() || undefined,
    // A missing readonly never makes a class differ from its interface.
    explains: member && location && !isAboutAssignment ? [causes.memberAt(member, location)] : [],
    ...shown,
    symptomOf: [...(shown.symptomOf ?? []), ...(member ? [] : names.map(causes.signature))],
  };
}

function explainRefused(
  found: string,
  node: ts.Node,
  call: ts.CallExpression | undefined,
  answer: Answer,
): Failure {
  const detail = compilerDetail(found);
  const [, absent] = /^Property '(.+?)' does not exist on type/.exec(found) ?? [];
  if (absent) return { message: say.missingMember(absent), detail, cause: causes.member(absent) };
  const [, required] = /Property '(.+?)' is missing in type '\{/.exec(found) ?? [];
  if (required) return { message: say.memberRequired(required), detail, cause: causes.member(required) };

  const [value, wanted] = [call?.arguments[0], call?.typeArguments?.[0]];
  const inner = ts.findAncestor(node.parent, ts.isCallOrNewExpression);
  const callee = inner && !isAssertion(inner) ? calleeName(inner) : undefined;
  if (callee && /^This expression is not callable/.test(found))
    return { message: say.notAMethod(node.getText()) };
  if (/^Expected .* arguments?, but got/.test(found)) {
    const counted = callee ?? (value && ts.isCallOrNewExpression(value) ? calleeName(value) : undefined);
    if (counted) return { message: say.wrongArgumentCount(counted), detail };
  }
  // Only an error at the very start of the assertion or its value is about the value's type.
  const isAboutValue = call && value && [call.getStart(), value.getStart()].includes(node.getStart());
  if (wanted && isAboutValue && /assignable|wide|identical|short/.test(found))
    return explainType(value, wanted, detail, answer);
  if (callee && /is 'readonly' and cannot be assigned/.test(found))
    return { message: say.refusesReadonlyArray(callee) };
  if (callee && /^Argument of type|^No overload/.test(found))
    return { message: say.refusesArgument(callee), detail };
  const isLiteral = wanted && value && ts.isObjectLiteralExpression(value);
  return { message: isLiteral ? say.refusesValue(oneLine(wanted)) : say.SHOULD_COMPILE, detail };
}

function explainType(value: ts.Expression, wanted: ts.TypeNode, detail: string, answer: Answer): Failure {
  const { checker } = answer;
  if (ts.isObjectLiteralExpression(value)) return { message: say.refusesValue(oneLine(wanted)), detail };
  const print = (type: ts.Type): string =>
    compilerDetail(
      checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias),
    );
  const [received, expected] = [checker.getTypeAtLocation(value), checker.getTypeFromTypeNode(wanted)];
  if (isErrorType(received))
    return { message: say.UNKNOWN_TYPE, cause: causes.typeError, symptomOf: [causes.typeError] };
  // Here the student's type is the one in the angle brackets, and the value is the test's own.
  const own = descendants(wanted, ts.isTypeQueryNode)[0]?.exprName.getText();
  if (own && ts.isIdentifier(value) && answer.exports.has(own) && !answer.exports.has(value.text))
    return { message: say.doesNotAllow(own, print(received)), detail };
  const isMethod = received.getCallSignatures().length > 0 && expected.getCallSignatures().length === 0;
  return {
    message:
      isMethod && ts.isPropertyAccessExpression(value)
        ? say.notAProperty(value.name.text)
        : say.wrongType(oneLine(value)),
    expected: print(expected),
    received: print(received),
    ...(detail.includes("\n") && { detail }),
    ...((received.flags & ts.TypeFlags.Any || isLoose(received.getSymbol())) && { cause: causes.any }),
  };
}

function isAssertion(node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text.startsWith("expect")
  );
}
