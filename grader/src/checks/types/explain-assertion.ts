import { ts } from "ts-morph";
import { descendants, locationOf, nodeAt } from "../../compiler/source-files.js";
import * as say from "../../wording/types.js";
import { compilerDetail } from "../explain-diagnostic.js";
import { causes, type Failure } from "../failure.js";
import type { Answer } from "../structure/answer.js";
import type { TypeGroup } from "./groups.js";
import type { TsdFinding } from "./tsd.js";

export function explainFinding(finding: TsdFinding, group: TypeGroup, answer: Answer): Failure {
  const node = nodeAt(group.file, group.file.getPositionOfLineAndCharacter(finding.line - 1, finding.column));
  const call = ts.findAncestor(node, isAssertion);
  const statement = call ?? ts.findAncestor(node, ts.isStatement) ?? node;
  const about = subjectOf(statement, group, answer);
  const detail = compilerDetail(finding.message);

  const [, missing] =
    /^Property '(.+?)' (?:does not exist on|is missing in) type/.exec(finding.message) ?? [];
  if (missing)
    return { ...about, message: say.missingMember(missing), detail, cause: causes.member(missing) };
  const assertion = call?.expression.getText() ?? "";
  if (finding.message.startsWith("Expected an error") || /^expectNot/.test(assertion)) {
    const isOwnFinding = statement.getStart() === node.getStart();
    if (isOwnFinding) return { ...about, message: say.SHOULD_BE_REFUSED };
  }

  const [value, wanted] = [call?.arguments[0], call?.typeArguments?.[0]];
  // Only an error at the very start of the assertion or its value is about the value's type.
  const isAboutValue = value && [statement.getStart(), value.getStart()].includes(node.getStart());
  if (!wanted || !isAboutValue || !/assignable|wide|identical/.test(finding.message)) {
    return { ...about, message: say.SHOULD_COMPILE, detail };
  }
  const { checker } = answer;
  const print = (type: ts.Type): string =>
    compilerDetail(checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation));
  const received = checker.getTypeAtLocation(value);
  return {
    ...about,
    message: say.wrongType(oneLine(value)),
    expected: print(checker.getTypeFromTypeNode(wanted)),
    received: print(received),
    ...(detail.includes("\n") && { detail }),
    ...(received.flags & ts.TypeFlags.Any && { cause: causes.any }),
  };
}

export function explainVacuous(
  call: ts.CallExpression,
  standIn: string,
  group: TypeGroup,
  answer: Answer,
): Failure {
  const cause = standIn === "any" ? causes.any : undefined;
  return { ...subjectOf(call, group, answer), message: say.vacuous(standIn), cause };
}

function isAssertion(node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text.startsWith("expect")
  );
}

/** The test's line, and the last of the student's declarations that it mentions. */
function subjectOf(statement: ts.Node, group: TypeGroup, answer: Answer): Partial<Failure> {
  const mentioned = descendants(statement, ts.isIdentifier).flatMap((identifier) => {
    const symbol = answer.checker.getSymbolAtLocation(identifier);
    const candidates = [
      symbol && answer.resolve(symbol),
      answer.checker.getTypeAtLocation(identifier).getSymbol(),
    ];
    const declarations = candidates.flatMap((each) => each?.declarations ?? []);
    return declarations.find((node) => answer.files.includes(node.getSourceFile())) ?? [];
  });
  const member = mentioned.findLast((node) => ts.isTypeElement(node) || ts.isClassElement(node));
  const imported = answer.exports.get(group.uses[0] ?? "")?.declarations?.[0];
  const declaration = member ?? mentioned.find(ts.isFunctionLike) ?? mentioned.at(-1) ?? imported;
  const memberName = member && ts.getNameOfDeclaration(member)?.getText();
  return {
    test: { code: oneLine(statement), location: { file: group.path, line: locationOf(statement).line } },
    location: declaration && locationOf(declaration),
    cause: memberName && causes.member(memberName),
  };
}

function oneLine(node: ts.Node): string {
  return node.getText().replace(/\s*\n\s*/g, " ");
}
