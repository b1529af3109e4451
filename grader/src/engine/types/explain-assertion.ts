import { ts } from "ts-morph";
import { causes, type Failure } from "../../model/failure.js";
import * as say from "../../wording/types.js";
import { descendants, nodeAt } from "../compiler/source-files.js";
import { compilerDetail } from "../diagnostics/explain-diagnostic.js";
import type { TsdFinding } from "../host.js";
import type { Answer } from "../structure/answer.js";
import { calleeName, explainAccepted } from "./explain-accepted.js";
import { explainNarrowing } from "./explain-narrowing.js";
import { explainBrokenUse, explainMisfit } from "./explain-use.js";
import { inParameters, inResult, inWhatIsMentioned, withLooseTypes } from "./faults.js";
import type { TypeGroup } from "./groups.js";
import { sourceOfValue } from "./source-of-value.js";
import { oneLine, type Subject, subjectOf } from "./subject.js";

/** What tsd found, in plain words and with the student's declaration that it is about. */
export function explainFinding(finding: TsdFinding, group: TypeGroup, answer: Answer): Failure {
  const node = nodeAt(group.file, group.file.getPositionOfLineAndCharacter(finding.line - 1, finding.column));
  const call = ts.findAncestor(node, isAssertion) as ts.CallExpression | undefined;
  const statement = call ?? ts.findAncestor(node, ts.isStatement) ?? node;
  const subject = subjectOf(statement, group, answer);

  const isNegative =
    finding.message.startsWith("Expected an error") || /^expectNot/.test(call?.expression.getText() ?? "");
  const failure =
    call && isNegative && call.getStart() === node.getStart()
      ? explainAccepted(call, subject, answer)
      : explainRefused(finding.message, node, call, statement, subject, answer);
  const guessed = failure.cause ? undefined : inWhatIsMentioned(subject);
  return {
    test: subject.test,
    location: subject.location,
    ...guessed,
    ...failure,
    mayFollowFrom: [...(guessed?.mayFollowFrom ?? []), ...(failure.mayFollowFrom ?? [])],
  };
}

function explainRefused(
  found: string,
  node: ts.Node,
  call: ts.CallExpression | undefined,
  statement: ts.Node,
  subject: Subject,
  answer: Answer,
): Failure {
  const detail = compilerDetail(found);
  const expectsError = call?.expression.getText() === "expectError";
  const broken = expectsError
    ? undefined
    : (explainNarrowing(node, answer) ?? explainBrokenUse(statement, answer));
  if (broken) return broken;
  const [, absent] = /^Property '(.+?)' does not exist on type/.exec(found) ?? [];
  if (absent) return { message: say.missingMember(absent), detail, cause: causes.member(absent) };
  const [, required] = /Property '(.+?)' is missing in type '\{/.exec(found) ?? [];
  if (required) return { message: say.memberRequired(required), detail, cause: causes.member(required) };

  const [value, wanted] = [call?.arguments[0], call?.typeArguments?.[0]];
  const inner = ts.findAncestor(node.parent, ts.isCallOrNewExpression);
  const called = inner && !isAssertion(inner) ? inner : undefined;
  if (/^Expected .* arguments?, but got/.test(found)) {
    const counted = called ?? (value && ts.isCallOrNewExpression(value) ? value : undefined);
    if (counted)
      return { message: say.wrongArgumentCount(calleeName(counted)), detail, ...inParameters(subject) };
  }
  const misfit = explainMisfit(statement, found, answer);
  if (misfit) return { ...misfit, detail };

  // Only an error at the very start of the assertion or its value is about the value's type.
  const isAboutValue = call && value && [call.getStart(), value.getStart()].includes(node.getStart());
  if (wanted && isAboutValue && /assignable|wide|identical|short/.test(found))
    return explainType(call, value, wanted, detail, subject, answer);
  if (called && /is 'readonly' and cannot be assigned/.test(found))
    return { message: say.refusesReadonlyArray(calleeName(called)), ...inParameters(subject) };
  if (called && /^Argument of type|^No overload/.test(found))
    return { message: say.refusesArgument(calleeName(called)), detail, ...inParameters(subject) };
  const isLiteral = wanted && value && ts.isObjectLiteralExpression(value);
  return { message: isLiteral ? say.refusesValue(oneLine(wanted)) : say.SHOULD_COMPILE, detail };
}

function explainType(
  assertion: ts.CallExpression,
  value: ts.Expression,
  wanted: ts.TypeNode,
  detail: string,
  subject: Subject,
  answer: Answer,
): Failure {
  const { checker } = answer;
  if (ts.isObjectLiteralExpression(value)) return { message: say.refusesValue(oneLine(wanted)), detail };
  const print = (type: ts.Type): string =>
    compilerDetail(
      checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias),
    );
  const [received, expected] = [checker.getTypeAtLocation(value), checker.getTypeFromTypeNode(wanted)];

  // Here the student's type is the one in the angle brackets, and the value is the test's own.
  const own = descendants(wanted, ts.isTypeQueryNode)[0]?.exprName.getText();
  if (own && ts.isIdentifier(value) && answer.exports.has(own) && !answer.exports.has(value.text))
    return { message: say.doesNotAllow(own, print(received)), detail };
  if (!subject.mentionsWorkIn(value) && subject.mentionsWorkIn(wanted)) {
    if (assertion.expression.getText() === "expectAssignable")
      return { message: say.refusesValue(oneLine(wanted)), detail };
    return { message: say.wrongType(oneLine(wanted)), expected: print(received), received: print(expected) };
  }

  const source = sourceOfValue(value, answer);
  const isMethod = received.getCallSignatures().length > 0 && expected.getCallSignatures().length === 0;
  const failure = {
    message:
      isMethod && ts.isPropertyAccessExpression(value)
        ? say.notAProperty(value.name.text)
        : say.wrongType(source?.description ?? oneLine(value)),
    expected: print(expected),
    received: print(received),
    ...(detail.includes("\n") && { detail }),
    ...inResult(subject),
  };
  return withLooseTypes(failure, [received]);
}

function isAssertion(node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text.startsWith("expect")
  );
}
