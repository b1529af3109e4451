import { createWrappedNode, type Node, type SourceFile, type Type } from "ts-morph";
import type { Failure } from "../../../model/failure.js";
import { RULE_GAVE_NO_SENTENCE } from "../../../wording/course.js";
import { locationOf } from "../../compiler/source-files.js";
import type { Answer } from "../answer.js";
import type { Named } from "../named.js";

/** Nothing (or `false`) to pass; to fail, a sentence for the student, perhaps with the node that it is about. */
type Finding = undefined | false | string | { message: string; node?: Node };

export type CodeRule = (code: { sourceFiles: SourceFile[] }) => Finding;
export type ExportRule = (subject: { declaration: Node; type: Type; sourceFiles: SourceFile[] }) => Finding;

export function runCodeRule(rule: CodeRule, answer: Answer): Failure | undefined {
  const { sourceFiles } = answer;
  return toFailure(rule({ sourceFiles }), undefined);
}

export function runExportRule(rule: ExportRule, subject: Named, answer: Answer): Failure | undefined {
  const options = { typeChecker: answer.checker, compilerOptions: answer.program.getCompilerOptions() };
  const declaration: Node = createWrappedNode(subject.declaration, options);
  // A class in a const has the constructor's type; its instances are what rules ask about.
  const own = declaration.getType();
  const instance = subject.kind === "class" ? own.getConstructSignatures()[0]?.getReturnType() : undefined;
  const input = { declaration, type: instance ?? own, sourceFiles: answer.sourceFiles };
  return toFailure(rule(input), declaration);
}

function toFailure(finding: Finding, fallback: Node | undefined): Failure | undefined {
  if (!finding) return undefined;
  const { message, node = fallback } = typeof finding === "string" ? { message: finding } : finding;
  if (typeof message !== "string") throw new TypeError(RULE_GAVE_NO_SENTENCE);
  return { message, location: node && locationOf(node.compilerNode) };
}
