import { ts } from "ts-morph";
import { OVER_BUDGET, withinBudget } from "../../src/engine/compiler/budget.js";
import { createProgram } from "../../src/engine/compiler/program.js";
import { isJson, nodeAt, parse } from "../../src/engine/compiler/source-files.js";
import {
  explainSyntaxErrors,
  explainTypeError,
  syntaxErrorsOf,
} from "../../src/engine/diagnostics/explain-diagnostic.js";
import { vitestDeclarations } from "../../src/engine/own-tests/type-errors.js";
import { isCodeFile, isJavaScriptFile } from "../../src/model/code-files.js";
import type { CompilerError, Completion, Description, Work } from "../protocol.js";

// The editor's errors, completions and types come from a program made as marking makes it, so the two agree.

const BUDGET_MS = 6000;
const MOST_ERRORS = 50;
const LAST_RANK = 20;
/** A student's own tests import it, and get its declarations only then. */
const IMPORTS_VITEST = /["']vitest["']/;

/** The parts of the language service that take a program. They are private, and the version is pinned. */
const service = ts as unknown as {
  Completions: { getCompletionsAtPosition(...values: unknown[]): ts.CompletionInfo | undefined };
  SymbolDisplay: {
    getSymbolDisplayPartsDocumentationAndSymbolKind(...values: unknown[]): {
      displayParts: ts.SymbolDisplayPart[];
      documentation: ts.SymbolDisplayPart[];
    };
  };
};

function inProgram<Found>(
  { source: { exercise }, files }: Work,
  path: string,
  look: (program: ts.Program, file: ts.SourceFile) => Found,
): Found | undefined {
  const texts = [...new Map([...files, ...exercise.given])].filter(
    ([each]) => isCodeFile(each) || isJson(each),
  );
  const parsed = new Map(texts.map(([each, text]) => [each, parse(exercise.folder, each, text)]));
  const file = parsed.get(path);
  if (!file) return undefined;
  const testFiles = texts.some(([, text]) => IMPORTS_VITEST.test(text)) ? [vitestDeclarations()] : [];
  const program = createProgram(
    [{ answerFiles: [...parsed.values()], testFiles, setup: exercise.setup }],
    exercise.compilerOptions,
  );
  // Outside the budget, which must never leave the shared declarations half bound.
  program.getTypeChecker();
  const found = withinBudget(
    () => look(program, file),
    () => undefined,
    BUDGET_MS,
  );
  return found === OVER_BUDGET ? undefined : found;
}

/** What follows a syntax error is mostly noise, so that one is shown alone. */
export function errors(work: Work, path: string): CompilerError[] {
  const found = inProgram(work, path, (program, file) => {
    const [slip] = syntaxErrorsOf(file);
    // Marking finds no type errors in JavaScript.
    if (!slip && isJavaScriptFile(path)) return [];
    const all = slip ? [slip] : (program.getSemanticDiagnostics(file) as ts.DiagnosticWithLocation[]);
    return all.slice(0, MOST_ERRORS).map((error) => {
      const { message = "", detail } = (slip ? explainSyntaxErrors([slip]) : explainTypeError(error)) ?? {};
      return { from: error.start, to: error.start + error.length, message, detail };
    });
  });
  return found ?? [];
}

/** Unless they are asked for, none are offered where a new name may be meant. Enter would put one in its place. */
export function completions(work: Work, path: string, position: number, isAsked: boolean): Completion[] {
  const preferences: ts.UserPreferences = {};
  const found = inProgram(work, path, (program, file) => {
    const host = {
      getCurrentDirectory: () => "/",
      getCompilationSettings: () => program.getCompilerOptions(),
    };
    const log = (): void => undefined;
    // No trigger, no cancellation and no formatting; and with each entry, its symbol.
    const rest = [undefined, undefined, undefined, undefined, true];
    const info = service.Completions.getCompletionsAtPosition(
      host,
      program,
      log,
      file,
      position,
      preferences,
      ...rest,
    );
    if (!info || (!isAsked && isDeclaring(file, position) && !info.isMemberCompletion)) return [];
    const checker = program.getTypeChecker();
    const typeOf = (symbol: ts.Symbol | undefined): string | undefined =>
      symbol && info.isMemberCompletion ? checker.typeToString(checker.getTypeOfSymbol(symbol)) : undefined;
    return info.entries
      .filter(({ kind, insertText }) => kind !== ts.ScriptElementKind.warning && !insertText)
      .map(({ name, kind, sortText, symbol }) => ({
        name,
        kind,
        rank: Number.parseInt(sortText, 10) || LAST_RANK,
        type: typeOf(symbol),
      }));
  });
  return found ?? [];
}

function isDeclaring(file: ts.SourceFile, position: number): boolean {
  const { parent } = nodeAt(file, position - 1);
  return (
    parent !== undefined &&
    (ts.isParameter(parent) || ts.isVariableDeclaration(parent)) &&
    parent.name.end === position
  );
}

export function describe(work: Work, path: string, position: number): Description | undefined {
  return inProgram(work, path, (program, file) => {
    const node = nodeAt(file, position);
    const checker = program.getTypeChecker();
    const symbol = ts.isMemberName(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (!symbol) return undefined;
    const describer = service.SymbolDisplay.getSymbolDisplayPartsDocumentationAndSymbolKind;
    const { displayParts, documentation } = describer(checker, symbol, file, node.parent, node);
    return {
      from: node.getStart(),
      to: node.end,
      signature: ts.displayPartsToString(displayParts),
      comment: ts.displayPartsToString(documentation),
    };
  });
}
