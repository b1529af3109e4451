import { ts } from "ts-morph";
import { descendants } from "../../compiler/source-files.js";
import type { CourseCheck } from "../../course/course.js";
import type { Failure } from "../failure.js";
import type { Answer } from "../structure/answer.js";
import { explainFinding, explainVacuous } from "./explain-assertion.js";
import { POSITIVE_ASSERTIONS, type TypeGroup } from "./groups.js";
import { tsdErrors } from "./tsd.js";
import { owns, typeTestsOf } from "./type-tests.js";

export function runTypeCheck(check: CourseCheck, answer: Answer): Failure | undefined {
  for (const group of typeTestsOf(answer.exercise).groups) {
    const failure = owns(check, group) ? runGroup(group, answer) : undefined;
    if (failure) return failure;
  }
  return undefined;
}

/** tsd reports failures only, and a missing name or `any` keeps it silent. So those are refused here. */
function runGroup(group: TypeGroup, answer: Answer): Failure | undefined {
  const unusable = group.uses.map((name) => answer.problemWith(name)).find(Boolean);
  if (unusable) return unusable;
  const [finding] = tsdErrors(answer.program, group.file);
  if (finding) return explainFinding(finding, group, answer);

  for (const call of descendants(group.file, ts.isCallExpression)) {
    const standIn = standInOf(call, answer.checker);
    if (standIn) return explainVacuous(call, standIn, group, answer);
  }
  return undefined;
}

/** The type that makes a positive assertion hold whatever the student wrote. */
function standInOf(call: ts.CallExpression, checker: ts.TypeChecker): "any" | "never" | undefined {
  const [[value], [wanted] = []] = [call.arguments, call.typeArguments];
  if (!value || !wanted || !POSITIVE_ASSERTIONS.includes(call.expression.getText())) return undefined;
  if (wanted.kind === ts.SyntaxKind.AnyKeyword || wanted.kind === ts.SyntaxKind.NeverKeyword)
    return undefined;
  const received = checker.getTypeAtLocation(value).flags;
  if ((received | checker.getTypeFromTypeNode(wanted).flags) & ts.TypeFlags.Any) return "any";
  return received & ts.TypeFlags.Never ? "never" : undefined;
}
