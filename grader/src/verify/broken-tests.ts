import { ts } from "ts-morph";
import { compilerDetail } from "../checks/explain-diagnostic.js";
import { syntaxErrors } from "../compiler/internals.js";
import { createProgram } from "../compiler/program.js";
import { locationAt, parse } from "../compiler/source-files.js";
import type { Exercise } from "../course/course.js";
import type { Location } from "../result/result.js";
import type { TextFiles } from "../shared/files.js";

export interface TestFault {
  location: Location;
  message: string;
}

const UNKNOWN_MODULE = 2307;
const UNKNOWN_NAMES = [2304, 2305, 2459, 2552, 2582, 2593, 2614, 2724, 18004];
/** The grader supplies these itself, and the compiler has no declarations for them. */
const SUPPLIED = /^["'](vitest|tsd|typegrade\/testing)["']$/;

/** Syntax errors, bad imports and unknown names in the test files, which a student's view would blame on the answer. */
export function faultsInTests({ folder, given, testFiles }: Exercise, reference: TextFiles): TestFault[] {
  const parseAll = (files: TextFiles): ts.SourceFile[] =>
    [...files].map(([path, text]) => parse(folder, path, text));
  const tests = parseAll(testFiles);
  const program = createProgram([
    { answerFiles: parseAll(new Map([...reference, ...given])), testFiles: tests },
  ]);

  return tests.flatMap((file) => {
    const [syntaxError] = syntaxErrors(file);
    const errors = syntaxError ? [syntaxError] : program.getSemanticDiagnostics(file).filter(isFault);
    return errors.map(({ start = 0, messageText }) => ({
      location: locationAt(file, start),
      message: compilerDetail(ts.flattenDiagnosticMessageText(messageText, " ")),
    }));
  });
}

function isFault({ code, file, start = 0, length = 0 }: ts.Diagnostic): boolean {
  if (code === UNKNOWN_MODULE) return !SUPPLIED.test(file?.text.slice(start, start + length) ?? "");
  return UNKNOWN_NAMES.includes(code);
}
