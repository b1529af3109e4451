import { ts } from "ts-morph";
import type { Failure } from "../../model/failure.js";
import { CHECKER_BUSY } from "../../wording/answer.js";
import * as say from "../../wording/own-tests.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { OVER_BUDGET, withinBudget } from "../compiler/budget.js";
import { builtInsFor } from "../compiler/built-ins.js";
import { createProgram } from "../compiler/program.js";
import { explainTypeError } from "../diagnostics/explain-diagnostic.js";
import { host } from "../host.js";
import type { OwnTests } from "./read-own-tests.js";

const CPU_MS = 6000;
/** An import that is used fails the tests that use it, and editors add unused ones by themselves. */
const MODULE_NOT_FOUND = 2307;
/** The one member in vitest's declarations that has a type of Node's. */
const NEEDS_NODE = /\bsignal\b/;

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
export function checkOwnTests<T>(
  tests: OwnTests,
  { exercise, files, withGlobals }: PreparedAnswer,
  look: (program: ts.Program) => T,
): T | typeof OVER_BUDGET {
  const options = exercise.compilerOptions;
  const testFiles = [vitestDeclarations()];
  const answerFiles = [...(withGlobals ?? files).values(), ...tests.files.values()];
  const needsNode = answerFiles.some(({ text }) => NEEDS_NODE.test(text));
  const builtIns = builtInsFor(needsNode ? [...answerFiles, ...testFiles] : answerFiles, options.lib);

  function newProgram(): ts.Program {
    const made = createProgram([{ answerFiles, testFiles }], options, builtIns);
    // Outside the budget, which must never leave the shared declarations half bound.
    made.getTypeChecker();
    return made;
  }
  let program = newProgram();
  const discard = (): void => {
    program = newProgram();
  };
  return withinBudget(() => look(program), discard, CPU_MS);
}

export function typeErrorIn(tests: OwnTests, answer: PreparedAnswer): Failure | undefined {
  const error = checkOwnTests(tests, answer, (program) =>
    [...tests.files.values()]
      .flatMap((file) => program.getSemanticDiagnostics(file) as ts.DiagnosticWithLocation[])
      .find(({ file, code }) => file && code !== MODULE_NOT_FOUND),
  );
  if (error === OVER_BUDGET) return { message: CHECKER_BUSY, timeout: true };
  const failure = error && explainTypeError(error);
  return failure && { ...failure, message: `${say.TYPE_ERROR} ${failure.message}` };
}
