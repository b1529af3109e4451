import type { ts } from "ts-morph";
import { loadCompiler } from "../../compiler/load.js";

// The only file that touches tsd's private API. build/patches.ts makes it accept a program.

export interface TsdFinding {
  message: string;
  severity: "error" | "warning";
  /** From 1. */
  line: number;
  /** From 0. */
  column: number;
}

/** The part of a program that tsd reads. */
interface ProgramView {
  getSourceFiles(): readonly ts.SourceFile[];
  getTypeChecker(): ts.TypeChecker;
  getSemanticDiagnostics(): readonly ts.Diagnostic[];
  getSyntacticDiagnostics(): readonly ts.Diagnostic[];
}

/** What stock tsd would report in this one file, first line first. */
export function tsdErrors(program: ts.Program, file: ts.SourceFile): TsdFinding[] {
  const tsd = loadCompiler().tsd as { getDiagnostics(context: { program: ProgramView }): TsdFinding[] };
  const findings = tsd.getDiagnostics({
    program: {
      getSourceFiles: () => [file],
      getTypeChecker: () => program.getTypeChecker(),
      getSemanticDiagnostics: () => program.getSemanticDiagnostics(file),
      getSyntacticDiagnostics: () => [],
    },
  });
  return findings.filter(({ severity }) => severity === "error").sort((a, b) => a.line - b.line);
}
