import { ts } from "ts-morph";
import type { Failure } from "../../model/failure.js";
import { CHECKER_BUSY } from "../../wording/answer.js";
import * as say from "../../wording/own-tests.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { OVER_BUDGET, withinBudget } from "../compiler/budget.js";
import { createProgram } from "../compiler/program.js";
import { explainTypeError } from "../diagnostics/explain-diagnostic.js";
import { host } from "../host.js";
import type { OwnTests } from "./read-own-tests.js";

const CPU_MS = 6000;
/** An import that is used fails the tests that use it, and editors add unused ones by themselves. */
const MODULE_NOT_FOUND = 2307;

let declarations: ts.SourceFile | undefined;

export function vitestDeclarations(): ts.SourceFile {
  declarations ??= ts.createSourceFile(
    "/built-in/vitest.d.ts",
    host().readDeclarations("vitest.txt"),
    ts.ScriptTarget.ES2022,
  );
  return declarations;
}

/** vitest declares globals, so the tests get a program of their own. */
export function typeErrorIn(
  tests: OwnTests,
  { exercise, files, withGlobals }: PreparedAnswer,
): Failure | undefined {
  const vitest = vitestDeclarations();
  const own = [...tests.files.values()];
  const answerFiles = [...(withGlobals ?? files).values(), ...own];
  let program = createProgram([{ answerFiles, testFiles: [vitest] }], exercise.compilerOptions);
  // Outside the budget, which must never leave the shared declarations half bound.
  program.getTypeChecker();

  const error = withinBudget(
    () =>
      own
        .flatMap((file) => program.getSemanticDiagnostics(file) as ts.DiagnosticWithLocation[])
        .find(({ file, code }) => file && code !== MODULE_NOT_FOUND),
    () => {
      program = createProgram([{ answerFiles, testFiles: [vitest] }], exercise.compilerOptions);
    },
    CPU_MS,
  );
  if (error === OVER_BUDGET) return { message: CHECKER_BUSY, timeout: true };
  const failure = error && explainTypeError(error);
  return failure && { ...failure, message: `${say.TYPE_ERROR} ${failure.message}` };
}
