import type { ts } from "ts-morph";
import type { TsdFinding } from "../host.js";
import { host } from "../host.js";

/** What stock tsd would report in this one file, first line first. */
export function tsdErrors(program: ts.Program, file: ts.SourceFile): TsdFinding[] {
  const findings = host().runTsd({
    getSourceFiles: () => [file],
    getTypeChecker: () => program.getTypeChecker(),
    getSemanticDiagnostics: () => program.getSemanticDiagnostics(file),
    getSyntacticDiagnostics: () => [],
  });
  return findings.filter(({ severity }) => severity === "error").sort((a, b) => a.line - b.line);
}
