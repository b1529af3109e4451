import type { ts } from "ts-morph";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { OVER_BUDGET } from "../compiler/budget.js";
import { isJson } from "../compiler/source-files.js";
import { isReadable, type Work } from "../mark-answers.js";
import { readOwnTests } from "../own-tests/read-own-tests.js";
import { checkOwnTests } from "../own-tests/type-errors.js";

const UNUSED_SUPPRESSION = 2578;

/** The student's files as the type checker sees them. */
export interface Inspected {
  checker: ts.TypeChecker;
  files: readonly ts.SourceFile[];
  errors: readonly ts.DiagnosticWithLocation[];
}

/** The answer's files, or the tests that the student wrote. Those need a program of their own. */
export type Scope = "answer" | "own tests";

/** Gives nothing for code that cannot be read, or that is too much work for the checker. */
export function inspect<T>(
  { answer, statics }: Work,
  scope: Scope,
  look: (code: Inspected) => T,
): T | undefined {
  if (!isReadable(answer) || brokenPartOf(answer) !== undefined) return undefined;
  if (scope === "own tests") return inspectOwnTests(answer, look);
  return statics.inspect(answer, ({ program, files }) => look(inspected(program, files)));
}

/** A file with a syntax error, in an answer whose other files still run. */
export function brokenPartOf({ broken, forHiddenTests }: PreparedAnswer): string | undefined {
  return [...broken.keys()].find((path) => !forHiddenTests.has(path));
}

function inspectOwnTests<T>(answer: PreparedAnswer, look: (code: Inspected) => T): T | undefined {
  const tests = readOwnTests(answer);
  if (tests.unreadable.length > 0) return undefined;
  const found = checkOwnTests(tests, answer, (program) =>
    look(inspected(program, [...tests.files.values()])),
  );
  return found === OVER_BUDGET ? undefined : found;
}

function inspected(program: ts.Program, all: readonly ts.SourceFile[]): Inspected {
  const files = all.filter((file) => !isJson(file.fileName) && !file.isDeclarationFile);
  const errors = files
    .flatMap((file) => program.getSemanticDiagnostics(file) as ts.DiagnosticWithLocation[])
    .filter(({ file, code }) => file && code !== UNUSED_SUPPRESSION);
  return { checker: program.getTypeChecker(), files, errors };
}
