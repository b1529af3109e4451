import { ts } from "ts-morph";
import type { CompilerOptions } from "../../model/compiler-options.js";
import type { Failure } from "../../model/failure.js";
import type { Notice } from "../../model/notice.js";
import * as say from "../../wording/own-tests.js";
import { reachAmong } from "../answer/imports.js";
import { parseWithinLimits } from "../answer/parse-limits.js";
import type { PreparedAnswer } from "../answer/prepared-answer.js";
import { type Compiled, transpile } from "../behaviour/transpile.js";
import { syntaxErrors } from "../compiler/internals.js";
import { blanked, descendants, locationAt, locationOf } from "../compiler/source-files.js";

const DECLARES_TESTS = /^(test|it|describe|suite)\b/;

/** The student's test files, and the files of theirs that only those import. */
export interface OwnTests {
  /** The test files that can be run. */
  suites: string[];
  /** All that were looked at, readable or not. */
  paths: string[];
  files: Map<string, ts.SourceFile>;
  /** Why a file cannot be read. It costs the tests that import it, and nothing else. */
  unreadable: Failure[];
  notices: Notice[];
}

export function readOwnTests({ exercise, files: answer, spare }: PreparedAnswer): OwnTests {
  const known = [...answer.keys(), ...spare.keys()];
  const testPaths = known.filter((path) => path.endsWith(".test.ts") && !exercise.given.has(path)).sort();
  const files = new Map<string, ts.SourceFile>();
  const unreadable = new Map<string, Failure>();
  const reachedFrom = reachAmong(known, spare);

  for (const path of new Set(testPaths.flatMap((each) => [...reachedFrom(each)]))) {
    const text = spare.get(path);
    if (text === undefined) continue;
    const file = read(exercise.folder, path, text);
    if ("message" in file) unreadable.set(path, file);
    else files.set(path, file);
  }

  const suites = testPaths.filter((path) => ![...reachedFrom(path)].some((each) => unreadable.has(each)));
  const [only] = [...files.values()].flatMap(onlyMarks);
  return {
    suites,
    files,
    paths: [...files.keys(), ...unreadable.keys()],
    unreadable: [...unreadable.values()],
    notices: only ? [{ message: say.ONLY_IGNORED, location: locationOf(only.name) }] : [],
  };
}

/** A forgotten `.only` would switch off every other test in its file, so it is taken out. */
export function compileOwn(path: string, file: ts.SourceFile, options: CompilerOptions): Compiled {
  const marks = onlyMarks(file).map(({ expression, end }) => ({ pos: expression.end, end }));
  return transpile({ path, text: blanked(file.text, marks), options, trusted: false });
}

function onlyMarks(file: ts.SourceFile): ts.PropertyAccessExpression[] {
  return descendants(file, ts.isPropertyAccessExpression).filter(
    ({ name, expression }) => name.text === "only" && DECLARES_TESTS.test(expression.getText()),
  );
}

function read(folder: string, path: string, text: string): ts.SourceFile | Failure {
  const parsed = parseWithinLimits(folder, path, text);
  if (!parsed || parsed.unread.length > 0) return { message: say.tooInvolved(path) };
  const [error] = syntaxErrors(parsed.file);
  if (!error) return parsed.file;
  return {
    message: say.SYNTAX_ERROR,
    location: locationAt(parsed.file, error.start),
    detail: ts.flattenDiagnosticMessageText(error.messageText, " "),
  };
}
