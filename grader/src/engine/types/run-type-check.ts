import { ts } from "ts-morph";
import type { CourseCheck } from "../../model/course.js";
import { causes, type Failure } from "../../model/failure.js";
import type { Location } from "../../model/location.js";
import { folderOfPath, joinPath } from "../../model/paths.js";
import { resolveImport } from "../../model/resolve-import.js";
import * as say from "../../wording/types.js";
import { descendants } from "../compiler/source-files.js";
import type { Answer } from "../structure/answer.js";
import { explainFinding } from "./explain-assertion.js";
import { inResult, withLooseTypes } from "./faults.js";
import { POSITIVE_ASSERTIONS, type TypeGroup } from "./groups.js";
import { subjectOf } from "./subject.js";
import { tsdErrors } from "./tsd.js";
import { owns, typeTestsOf } from "./type-tests.js";

export function runTypeCheck(check: CourseCheck, answer: Answer): Failure | undefined {
  for (const group of typeTestsOf(answer.exercise).groups) {
    const failure = owns(check, group) ? runGroup(group, answer) : undefined;
    if (failure) return failure;
  }
  return undefined;
}

/** Whether a public type test finds the type of this member, as declared at this place, to be wrong. */
export function isFaultedByTypeTests(member: string, place: Location, answer: Answer): boolean {
  return typeTestsOf(answer.exercise)
    .groups.filter(({ hidden, file }) => !hidden && file.text.includes(member))
    .some((group) => runGroup(group, answer)?.cause === causes.memberAt(member, place));
}

/** tsd reports failures only, and a missing name or `any` keeps it silent. So those are refused here. */
function runGroup(group: TypeGroup, answer: Answer): Failure | undefined {
  for (const { name, specifier } of group.uses) {
    const subject = specifier
      ? answer.subjectIn(pathOf(specifier, group, answer), name)
      : answer.subject(name);
    if ("message" in subject) return subject;
  }
  const findings = tsdErrors(answer.program, group.file);
  // Of what one line gives, a missing member is the cause of the rest.
  const finding =
    findings.find(({ line, message }) => line === findings[0]?.line && message.startsWith("Property '")) ??
    findings[0];
  if (!finding) return vacuousAssertion(group, answer) ?? memberByIndex(group, answer);
  const fromEntry = group.uses.filter(({ specifier }) => !specifier);
  const ofAnExport = fromEntry.map(({ name }) => answer.problemWith(name)).find(Boolean);
  return ofAnExport ?? explainFinding(finding, group, answer);
}

/** The student's file that a test imports, or what it would be called if it were there. */
function pathOf(specifier: string, { path }: TypeGroup, { prepared }: Answer): string {
  const expected = `${joinPath(folderOfPath(path), specifier).replace(/\.[jt]s$/, "")}.ts`;
  return resolveImport(path, specifier, [...prepared.files.keys()]) ?? expected;
}

/** A positive assertion that holds whatever the student wrote. */
function vacuousAssertion(group: TypeGroup, answer: Answer): Failure | undefined {
  const { checker } = answer;
  for (const call of descendants(group.file, ts.isCallExpression)) {
    const [[value], [wanted] = []] = [call.arguments, call.typeArguments];
    if (!value || !wanted || !POSITIVE_ASSERTIONS.includes(call.expression.getText())) continue;
    if (wanted.kind === ts.SyntaxKind.AnyKeyword || wanted.kind === ts.SyntaxKind.NeverKeyword) continue;
    const received = checker.getTypeAtLocation(value);
    const any = [received, checker.getTypeFromTypeNode(wanted)].find(({ flags }) => flags & ts.TypeFlags.Any);
    if (!any && !(received.flags & ts.TypeFlags.Never)) continue;

    const subject = subjectOf(call, group, answer);
    const { test, location } = subject;
    if (!any) return { test, location, message: say.vacuous("never") };
    return {
      test,
      location,
      ...withLooseTypes({ message: say.vacuous("any"), ...inResult(subject) }, [any]),
    };
  }
  return undefined;
}

/** A member that the rubric asks for, which the test reaches only through an index signature. */
function memberByIndex(group: TypeGroup, answer: Answer): Failure | undefined {
  const asked = answer.demands.flatMap(({ members = [] }) => members);
  const access = descendants(group.file, ts.isPropertyAccessExpression).find(({ expression, name }) => {
    if (!asked.includes(name.text)) return false;
    const owner = answer.checker.getTypeAtLocation(expression);
    const indexes = answer.checker.getIndexInfosOfType(owner);
    // `Record<string, …>` has no declaration of its own; the tests' own index signatures are left alone.
    const isStudents = indexes.some(({ declaration }) => declaration?.getSourceFile() !== group.file);
    return isStudents && !owner.getProperty(name.text);
  });
  if (!access) return undefined;
  const { test, location } = subjectOf(ts.findAncestor(access, ts.isStatement) ?? access, group, answer);
  return {
    test,
    location,
    message: say.onlyByIndex(access.name.text),
    cause: causes.member(access.name.text),
  };
}
