import { createWrappedNode, type Node, type SourceFile, type Type } from "ts-morph";
import { messageOf } from "../../../model/errors.js";
import type { Failure } from "../../../model/failure.js";
import { ruleThrew } from "../../../wording/course.js";
import { rethrowIfOverBudget } from "../../compiler/budget.js";
import { COMPILER_OPTIONS } from "../../compiler/program.js";
import { locationOf } from "../../compiler/source-files.js";
import { rubricMistake } from "../../course-mistake.js";
import type { Answer } from "../answer.js";
import type { Named } from "../named.js";

/** Nothing (or `false`) to pass; to fail, a sentence for the student, perhaps with the node that it is about. */
type Finding = undefined | false | string | { message: string; node?: Node };

export type CodeRule = (code: { sourceFiles: SourceFile[] }) => Finding;
export type ExportRule = (subject: { declaration: Node; type: Type; sourceFiles: SourceFile[] }) => Finding;

export function runCodeRule(title: string, rule: CodeRule, answer: Answer): Failure | undefined {
  const { sourceFiles } = answer;
  return asCourseCode(title, answer, () => toFailure(rule({ sourceFiles }), undefined));
}

export function runExportRule(
  title: string,
  rule: ExportRule,
  subject: Named,
  answer: Answer,
): Failure | undefined {
  const options = { typeChecker: answer.checker, compilerOptions: COMPILER_OPTIONS };
  const declaration: Node = createWrappedNode(subject.declaration, options);
  // A class in a const has the constructor's type; its instances are what rules ask about.
  const own = declaration.getType();
  const instance = subject.kind === "class" ? own.getConstructSignatures()[0]?.getReturnType() : undefined;
  const input = { declaration, type: instance ?? own, sourceFiles: answer.sourceFiles };
  return asCourseCode(title, answer, () => toFailure(rule(input), declaration));
}

/** A rule that throws has given no verdict, so the student must not be marked by it. */
function asCourseCode(
  title: string,
  { exercise }: Answer,
  run: () => Failure | undefined,
): Failure | undefined {
  try {
    return run();
  } catch (error) {
    rethrowIfOverBudget(error);
    // The code that loaded the rubric can put a line to an error whose stack leads there.
    if (error instanceof Error && error.message && error.stack?.includes(exercise.directory)) throw error;
    throw rubricMistake(exercise, ruleThrew(title, messageOf(error)));
  }
}

function toFailure(finding: Finding, fallback: Node | undefined): Failure | undefined {
  if (!finding) return undefined;
  const { message, node = fallback } = typeof finding === "string" ? { message: finding } : finding;
  if (typeof message !== "string")
    throw new TypeError("A rule returns nothing to pass, or a sentence to fail.");
  return { message, location: node && locationOf(node.compilerNode) };
}
